kind: convert
answer: left-linear
title:
  en: From an NFA to a left-linear grammar
  es: De un AFND a una gramática lineal por la izquierda
tags: [grammar, regular-grammar, nfa]
level: medium
generate:
  family: nfa
