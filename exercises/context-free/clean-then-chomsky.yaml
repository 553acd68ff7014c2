kind: convert
answer: cnf
title:
  en: Chomsky normal form, cleaning first
  es: Forma normal de Chomsky con limpieza previa
tags: [grammar, cleaning, normal-form]
level: medium
generate:
  family: grammar
  shape: messy
