kind: convert
answer: pda
title:
  en: From final state to empty stack
  es: De estado final a pila vacía
tags: [pda, acceptance]
level: easy
by: empty-stack
generate:
  family: pda
  by: final-state
