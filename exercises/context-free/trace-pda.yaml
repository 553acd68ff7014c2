kind: trace
title: {en: The configurations of a pushdown automaton, es: Las configuraciones de un autómata de pila}
tags: [trace, pda]
level: medium
generate:
  family: pda
