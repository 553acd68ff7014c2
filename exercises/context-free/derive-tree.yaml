kind: derive
title:
  en: A parse tree
  es: Un árbol de derivación
tags: [parse-tree, grammar]
level: medium
ask: tree
generate: {}
