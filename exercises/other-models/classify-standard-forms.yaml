kind: classify
title:
  en: The Chomsky hierarchy by standard forms
  es: La jerarquía de Chomsky según los formatos estándar
tags: [classify, grammar, chomsky-hierarchy]
level: hard
convention: strict
generate:
  of: grammars
