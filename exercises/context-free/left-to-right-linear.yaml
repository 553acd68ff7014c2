kind: convert
answer: right-linear
title:
  en: From left-linear to right-linear
  es: De lineal por la izquierda a lineal por la derecha
tags: [grammar, regular-grammar]
level: medium
generate:
  family: grammar
  shape: left-linear
