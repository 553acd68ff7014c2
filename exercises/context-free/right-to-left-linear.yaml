kind: convert
answer: left-linear
title:
  en: From right-linear to left-linear
  es: De lineal por la derecha a lineal por la izquierda
tags: [grammar, regular-grammar]
level: medium
generate:
  family: grammar
  shape: right-linear
