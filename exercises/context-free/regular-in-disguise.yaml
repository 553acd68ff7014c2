kind: construct
answer: right-linear
title:
  en: A regular language in disguise
  es: Un lenguaje regular disfrazado
tags: [grammar, regular-grammar]
level: hard
description:
  en: >-
    the words that the grammar `S -> a S a | a S b | b S a | b S b | a | b` derives
  es: >-
    las palabras que genera la gramática `S -> a S a | a S b | b S a | b S b | a | b`
reference: |
  type: grammar
  alphabet: a b
  S -> a T | b T
  T -> a S | b S | ε
explanation:
  en: >-
    Each step adds any two symbols, so nothing ties the two ends together. The language is that of
    all words of odd length.
  es: >-
    Cada paso añade dos símbolos cualesquiera, así que nada liga los dos extremos. El lenguaje es el
    de todas las palabras de longitud impar.
examples:
  accept: ["a", "abb", "babab"]
  reject: ["", "ab", "abba"]
