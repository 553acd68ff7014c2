kind: derive
title:
  en: Find an ambiguous word
  es: Busca una palabra ambigua
tags: [ambiguity, parse-tree]
level: hard
ambiguity: true
ask: tree
generate:
  tell: no
  length: 4..5
  nonterminals: 3
