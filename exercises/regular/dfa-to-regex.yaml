kind: convert
answer: regex
title:
  en: From a DFA to an expression
  es: De un AFD a una expresión
tags: [dfa, regex, state-elimination]
level: medium
generate:
  family: dfa
  states: 3..4
