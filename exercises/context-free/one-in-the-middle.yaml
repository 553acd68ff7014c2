kind: construct
answer: pda
title:
  en: Guessing the middle symbol
  es: Adivinar el símbolo central
tags: [pda, nondeterminism]
level: easy
description:
  en: >-
    the words over {0, 1} of odd length whose middle symbol is `1`
  es: >-
    las palabras sobre {0, 1} de longitud impar cuyo símbolo central es `1`
reference: |
  type: grammar
  alphabet: 0 1
  S -> X S X | 1
  X -> 0 | 1
explanation:
  en: >-
    Push one `A` for each symbol, guess that some `1` is the middle, and pop one for each symbol
    after it. The guess was right if the stack and the input end together.
  es: >-
    Apila una `A` por cada símbolo, supón que algún `1` es el central y desapila una por cada
    símbolo posterior. La suposición era buena si la pila y la entrada se acaban a la vez.
solution: |
  start: before
  accept: end
  before, 0, ε -> before, A
  before, 1, ε -> before, A
  before, 1, ε -> after, ε
  after, 0, A -> after, ε
  after, 1, A -> after, ε
  after, ε, Z -> end, Z
examples:
  accept: ["1", "010", "00110"]
  reject: ["", "0", "11", "101"]
