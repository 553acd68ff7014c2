kind: construct
answer: gnf
title:
  en: Palindromes in Greibach normal form
  es: Palíndromos en forma normal de Greibach
tags: [grammar, palindromes, normal-form]
level: medium
description:
  en: >-
    the palindromes over {a, b} of even length, without the empty word
  es: >-
    los palíndromos sobre {a, b} de longitud par, sin la palabra vacía
reference: |
  type: grammar
  alphabet: a b
  S -> a S a | b S b | a a | b b
explanation:
  en: >-
    Start from `S -> a S a | b S b | a a | b b`, whose rules already begin with a terminal.
  es: >-
    Parte de `S -> a S a | b S b | a a | b b`, cuyas reglas ya empiezan por un terminal.
examples:
  accept: ["aa", "abba", "baab"]
  reject: ["", "a", "aba", "abab"]
