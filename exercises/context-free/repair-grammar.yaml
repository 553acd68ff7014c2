kind: repair
title: {en: Mend a grammar, es: Corrige una gramática}
tags: [repair, grammar]
level: medium
answer: cfg
generate:
  family: blocks
