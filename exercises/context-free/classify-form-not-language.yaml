kind: classify
title:
  en: One language, grammars of four types
  es: Un lenguaje, gramáticas de cuatro tipos
tags: [classify, grammar, chomsky-hierarchy]
level: easy
statement:
  en: |
    All these grammars generate the same regular language. A type belongs to a grammar, not to what it generates.

    {task}
  es: |
    Todas estas gramáticas generan el mismo lenguaje regular. El tipo es una propiedad de la gramática, no de lo que genera.

    {task}
given:
  - |
    type: grammar
    alphabet: a b
    S -> a S | A b
    A -> A b | a
  - |
    type: grammar
    alphabet: a b
    S -> a S | a B
    a B -> a b B | a b
    b B -> b b B | b b
  - |
    type: grammar
    alphabet: a b
    S -> S b | A b
    A -> A a | a
  - |
    type: grammar
    alphabet: a b
    S -> A B
    A -> a A | a C
    B -> B b | D b
    C D -> ε
