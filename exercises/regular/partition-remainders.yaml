kind: partition
title: {en: Remainders modulo six, es: Restos módulo seis}
tags: [dfa, minimization]
level: easy
statement:
  en: This DFA reads a binary number and accepts the multiples of 6. It keeps the remainder, which is more than it needs. {task}
  es: Este AFD lee un número binario y acepta los múltiplos de 6. Guarda el resto, que es más de lo que necesita. {task}
given: |
  type: dfa
  alphabet: 0 1
  start: r0
  accept: r0
  r0, 0 -> r0
  r0, 1 -> r1
  r1, 0 -> r2
  r1, 1 -> r3
  r2, 0 -> r4
  r2, 1 -> r5
  r3, 0 -> r0
  r3, 1 -> r1
  r4, 0 -> r2
  r4, 1 -> r3
  r5, 0 -> r4
  r5, 1 -> r5
examples:
  accept: [110, 1100]
  reject: [11, 100]
