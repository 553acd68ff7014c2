kind: repair
title: {en: Mending a Turing machine, es: Reparar una máquina de Turing}
tags: [decider, debugging]
level: easy
answer: tm
generate:
  family: counted-blocks
