kind: repair
title: {en: Mend a DFA for an expression, es: Corrige un AFD para una expresión}
tags: [repair, dfa, regex]
level: medium
answer: dfa
generate:
  family: regex
