kind: convert
answer: right-linear
title:
  en: From an expression to a right-linear grammar
  es: De una expresión a una gramática lineal por la derecha
tags: [regex, grammar, regular-grammar]
level: medium
generate:
  family: regex
