kind: words
title:
  en: Words that a DFA accepts and rejects
  es: Palabras que acepta y rechaza un AFD
tags: [words, dfa]
level: easy
generate:
  family: dfa
