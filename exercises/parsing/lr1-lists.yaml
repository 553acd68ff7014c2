kind: lr1
title:
  en: An LR(1) parser for lists
  es: Un analizador LR(1) de listas
tags: [lr1, items, bottom-up]
level: medium
augment: false
given: |
  type: grammar
  alphabet: [ ] "," x
  S -> "[" L "]"
  L -> L "," x | x
word: "[x,x]"
