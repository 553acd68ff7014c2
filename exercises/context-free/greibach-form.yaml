kind: convert
answer: gnf
title:
  en: Greibach normal form
  es: Forma normal de Greibach
tags: [grammar, normal-form, left-recursion]
level: medium
generate:
  family: grammar
  shape: left-recursive
