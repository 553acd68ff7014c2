kind: convert
answer: nfa
title:
  en: From a regular grammar to an automaton
  es: De una gramática regular a un autómata
tags: [grammar, regular-grammar, nfa]
level: easy
generate:
  family: grammar
  shape: right-linear
