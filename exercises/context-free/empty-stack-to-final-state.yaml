kind: convert
answer: pda
title:
  en: From empty stack to final state
  es: De pila vacía a estado final
tags: [pda, acceptance]
level: easy
by: final-state
statement:
  en: >-
    This pushdown automaton accepts by empty stack. Build one that accepts the same language by
    final state.
  es: >-
    Este autómata de pila acepta por pila vacía. Construye uno que acepte el mismo lenguaje por
    estado final.
generate:
  family: pda
  by: empty-stack
