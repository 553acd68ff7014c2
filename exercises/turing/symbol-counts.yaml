kind: construct
title: {en: Comparing counts in any order, es: Comparar cantidades en cualquier orden}
tags: [decider, counting]
level: medium
answer: tm
generate:
  family: symbol-tally
