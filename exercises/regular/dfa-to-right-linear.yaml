kind: convert
answer: right-linear
title:
  en: From a DFA to a right-linear grammar
  es: De un AFD a una gramática lineal por la derecha
tags: [dfa, grammar, regular-grammar]
level: easy
generate:
  family: dfa
