kind: derive
title:
  en: A derivation in a type 1 grammar
  es: Una derivación en una gramática de tipo 1
tags: [derivation, context-sensitive]
level: medium
generate:
  type: 1
