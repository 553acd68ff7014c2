kind: repair
title: {en: Mend a DFA, es: Corrige un AFD}
tags: [repair, dfa]
level: easy
answer: dfa
generate:
  family: properties
