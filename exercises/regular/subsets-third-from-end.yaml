kind: subsets
title: {en: When the DFA grows exponentially, es: Cuando el AFD crece exponencialmente}
tags: [nfa, subset-construction]
level: medium
statement:
  en: This NFA accepts the words whose third symbol from the end is `1`. Its DFA must remember the last three symbols. {task}
  es: Este AFND acepta las palabras cuyo antepenúltimo símbolo es `1`. Su AFD debe recordar los tres últimos símbolos. {task}
given: |
  type: nfa
  alphabet: 0 1
  start: p
  accept: s
  p, 0 -> p
  p, 1 -> p
  p, 1 -> q
  q, 0 -> r
  q, 1 -> r
  r, 0 -> s
  r, 1 -> s
examples:
  accept: [100, 0111]
  reject: [10, 1011]
