kind: trace
title: {en: Finding an accepting run, es: Encontrar un cómputo de aceptación}
tags: [trace, nfa]
level: easy
generate:
  family: nfa
