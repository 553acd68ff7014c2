kind: convert
answer: dfa
title: {en: From an NFA to a DFA, es: De un AFND a un AFD}
tags: [nfa, dfa, subset-construction]
level: medium
generate:
  family: nfa
