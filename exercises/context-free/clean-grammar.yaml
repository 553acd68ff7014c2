kind: convert
answer: clean-cfg
title:
  en: Clean a grammar
  es: Limpiar una gramática
tags: [grammar, cleaning]
level: medium
generate:
  family: grammar
  shape: messy
