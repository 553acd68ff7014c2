kind: convert
answer: dfa
title:
  en: From an NFA with empty moves to a DFA
  es: De un AFND con transiciones vacías a un AFD
tags: [nfa, dfa, closure, subset-construction]
level: medium
generate:
  family: lambda-nfa
