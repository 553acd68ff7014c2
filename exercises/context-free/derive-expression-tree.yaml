kind: derive
title:
  en: Precedence in a parse tree
  es: La precedencia en un árbol de derivación
tags: [parse-tree, grammar, expressions]
level: medium
ask: tree
given: |
  type: grammar
  alphabet: + * ( ) n
  E -> E + T | T
  T -> T * F | F
  F -> ( E ) | n
generate:
  steps: 11..14
