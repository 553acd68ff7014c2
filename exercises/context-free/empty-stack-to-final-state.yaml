kind: convert
answer: pda
title:
  en: From empty stack to final state
  es: De pila vacía a estado final
tags: [pda, acceptance]
level: easy
by: final-state
generate:
  family: pda
  by: empty-stack
