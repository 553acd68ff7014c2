kind: derive
title:
  en: A derivation in a type 0 grammar
  es: Una derivación en una gramática de tipo 0
tags: [derivation, unrestricted]
level: hard
generate:
  type: 0
