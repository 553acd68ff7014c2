kind: lr1
title:
  en: LR(1) item sets
  es: Conjuntos de ítems LR(1)
tags: [lr1, items]
level: medium
ask: items
generate: {}
