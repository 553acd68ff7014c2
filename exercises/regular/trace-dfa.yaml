kind: trace
title: {en: The configurations of a DFA, es: Las configuraciones de un AFD}
tags: [trace, dfa]
level: easy
generate:
  family: dfa
