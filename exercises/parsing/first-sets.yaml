kind: ll1
title:
  en: FIRST sets
  es: Conjuntos PRIMEROS
tags: [first-follow, ll1]
level: easy
ask: first
generate:
  nonterminals: 4
  conflicts: maybe
