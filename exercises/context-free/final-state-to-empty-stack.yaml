kind: convert
answer: pda
title:
  en: From final state to empty stack
  es: De estado final a pila vacía
tags: [pda, acceptance]
level: easy
by: empty-stack
statement:
  en: >-
    This pushdown automaton accepts by final state. Build one that accepts the same language by
    empty stack.
  es: >-
    Este autómata de pila acepta por estado final. Construye uno que acepte el mismo lenguaje por
    pila vacía.
generate:
  family: pda
  by: final-state
