kind: convert
answer: nfa
title:
  en: From an expression to an NFA
  es: De una expresión a un AFND
tags: [regex, nfa]
level: easy
generate:
  family: regex
