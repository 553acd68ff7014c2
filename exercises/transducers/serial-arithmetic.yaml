kind: construct
answer: mealy
title:
  en: Arithmetic, one bit at a time
  es: Aritmética bit a bit
tags: [mealy, design]
level: medium
generate:
  family: transduction
  behaviour: arithmetic
