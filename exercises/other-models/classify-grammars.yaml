kind: classify
title:
  en: The Chomsky hierarchy
  es: La jerarquía de Chomsky
tags: [classify, grammar, chomsky-hierarchy]
level: medium
generate:
  of: grammars
