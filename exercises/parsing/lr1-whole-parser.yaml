kind: lr1
title:
  en: An LR(1) parser from start to end
  es: Un analizador LR(1) de principio a fin
tags: [lr1, items, bottom-up]
level: hard
ask: [items, table, parse]
generate: {}
