kind: convert
answer: dfa
title:
  en: From a left-linear grammar to a DFA
  es: De una gramática lineal por la izquierda a un AFD
tags: [dfa, grammar, regular-grammar]
level: medium
generate:
  family: grammar
  shape: left-linear
