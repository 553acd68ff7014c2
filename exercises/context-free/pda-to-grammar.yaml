kind: convert
answer: cfg
title:
  en: From a pushdown automaton to a grammar
  es: De un autómata de pila a una gramática
tags: [grammar, pda]
level: medium
generate:
  family: pda
  by: empty-stack
