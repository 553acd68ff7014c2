kind: trace
title: {en: The extended transition function of an NFA, es: La función de transición extendida de un AFND}
tags: [trace, nfa, delta]
level: medium
ask: delta
generate:
  family: lambda-nfa
