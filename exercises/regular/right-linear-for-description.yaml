kind: construct
title: {en: A right-linear grammar for a description, es: Una gramática lineal por la derecha para una descripción}
tags: [description, regular-grammar]
level: medium
answer: right-linear
generate:
  family: properties
  template: [contains $u and length is even, starts with $u and count($a) is odd]
  parameters:
    u: {easy: word 1, medium: word 2, hard: word 3}
