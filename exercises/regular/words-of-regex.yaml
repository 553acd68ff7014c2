kind: words
title:
  en: Words of a regular expression
  es: Palabras de una expresión regular
tags: [words, regex]
level: medium
generate:
  family: regex
