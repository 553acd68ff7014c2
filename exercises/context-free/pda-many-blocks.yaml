kind: construct
answer: pda
title:
  en: One stack, two counts
  es: Una pila, dos cuentas
tags: [pda, counting]
level: medium
explanation:
  en: >-
    Each block has a state. The first block of a pair pushes and the second pops. The pairs never
    cross, so the count that is needed is always on top.
  es: >-
    Cada bloque tiene un estado. El primer bloque de un par apila y el segundo desapila. Los pares
    no se cruzan, así que la cuenta que hace falta siempre está en la cima.
generate:
  family: blocks
  solution: pda
