kind: construct
answer: cfg
title:
  en: A grammar for mirrored words
  es: Una gramática para palabras en espejo
tags: [grammar, palindromes]
level: medium
explanation:
  en: >-
    Build the word from the outside in. Each step writes a symbol on the left and its partner on the
    right, and the last step writes the middle.
  es: >-
    Construye la palabra de fuera hacia dentro. Cada paso escribe un símbolo a la izquierda y su
    pareja a la derecha, y el último escribe el centro.
generate:
  family: palindromes
