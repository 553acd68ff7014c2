kind: ll1
title:
  en: An LL(1) parser for expressions
  es: Un analizador LL(1) de expresiones
tags: [ll1, top-down, expressions]
level: hard
ask: [first, follow, table, parse]
given: |
  type: grammar
  alphabet: + * ( ) n
  E -> T E'
  E' -> + T E' | ε
  T -> F T'
  T' -> * F T' | ε
  F -> ( E ) | n
generate:
  length: 5
