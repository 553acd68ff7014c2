kind: convert
answer: dfa
title:
  en: From an expression to a DFA
  es: De una expresión a un AFD
tags: [regex, dfa]
level: medium
generate:
  family: regex
