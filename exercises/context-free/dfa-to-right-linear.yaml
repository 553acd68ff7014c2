kind: convert
answer: right-linear
title:
  en: From a DFA to a right-linear grammar
  es: De un AFD a una gramática lineal por la derecha
tags: [grammar, regular-grammar, dfa]
level: easy
generate:
  family: dfa
