kind: convert
answer: left-linear
title:
  en: From an NFA to a left-linear grammar
  es: De un AFND a una gramática lineal por la izquierda
tags: [nfa, grammar, regular-grammar]
level: medium
generate:
  family: nfa
