kind: convert
answer: cnf
title:
  en: Chomsky normal form
  es: Forma normal de Chomsky
tags: [grammar, normal-form]
level: easy
generate:
  family: grammar
  shape: plain
