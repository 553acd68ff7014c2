kind: convert
answer: regex
title:
  en: From an NFA to an expression
  es: De un AFND a una expresión
tags: [nfa, regex, state-elimination]
level: hard
generate:
  family: lambda-nfa
  states: 4
  lambda-moves: 1
