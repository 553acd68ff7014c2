kind: trace
title: {en: Be the universal machine, es: Haz de máquina universal}
tags: [trace, tm, universal-machine, encoding]
level: easy
encoded: true
generate:
  family: tm
