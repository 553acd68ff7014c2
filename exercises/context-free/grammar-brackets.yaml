kind: construct
answer: cfg
title:
  en: A grammar for brackets
  es: Una gramática para paréntesis
tags: [grammar, brackets]
level: medium
explanation:
  en: >-
    Look at the first opening symbol and at what closes it. What lies inside and what comes after
    are shorter words of the same sort.
  es: >-
    Fíjate en el primer símbolo de apertura y en lo que lo cierra. Lo que queda dentro y lo que
    viene después son palabras más cortas del mismo tipo.
generate:
  family: brackets
