kind: convert
answer: dfa
title:
  en: From an NFA to the minimal complete DFA
  es: De un AFND al AFD mínimo completo
tags: [nfa, dfa, subset-construction, minimization]
level: hard
minimal: true
complete: true
generate:
  family: nfa
  states: 4
  subsets: 6..8
