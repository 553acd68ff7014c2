kind: words
title:
  en: Words of a context-sensitive grammar
  es: Palabras de una gramática sensible al contexto
tags: [words, grammar, context-sensitive]
level: hard
inside: 3
outside: 2
length: 3..7
given: |
  type: grammar
  alphabet: a b c
  S -> A B S | A B c
  B A -> A B
  B c -> b c
  B b -> b b
  A b -> a b
  A a -> a a
examples:
  accept: [abc, aabbc]
  reject: [ababc, aabc]
