kind: convert
answer: pda
title:
  en: From a grammar to a pushdown automaton
  es: De una gramática a un autómata de pila
tags: [grammar, pda]
level: easy
generate:
  family: grammar
  shape: plain
