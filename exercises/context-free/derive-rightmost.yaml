kind: derive
title:
  en: A rightmost derivation
  es: Una derivación por la derecha
tags: [derivation, grammar]
level: medium
ask: rightmost
generate: {}
