kind: words
title:
  en: Words that a pushdown automaton accepts
  es: Palabras que acepta un autómata de pila
tags: [words, pda]
level: medium
generate:
  family: pda
