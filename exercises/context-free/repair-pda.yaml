kind: repair
title: {en: Mend a pushdown automaton, es: Corrige un autómata de pila}
tags: [repair, pda]
level: medium
answer: pda
generate:
  family: anbn
  solution: pda
