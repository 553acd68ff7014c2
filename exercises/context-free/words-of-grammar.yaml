kind: words
title:
  en: Words of a context-free grammar
  es: Palabras de una gramática independiente del contexto
tags: [words, grammar]
level: easy
generate:
  family: grammar
