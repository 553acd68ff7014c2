kind: classify
title:
  en: Deterministic, complete, connected?
  es: ¿Determinista, completo, conexo?
tags: [classify, dfa, nfa]
level: easy
generate:
  of: automata
