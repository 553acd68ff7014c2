kind: derive
title:
  en: A leftmost derivation
  es: Una derivación por la izquierda
tags: [derivation, grammar]
level: easy
ask: leftmost
generate: {}
