kind: minimize
title:
  en: Minimize the prefix tree of a word list
  es: Minimiza el árbol de prefijos de una lista de palabras
tags: [dfa, minimization, finite-language]
level: easy
statement:
  en: This DFA has a branch for each of the words `aa`, `aba`, `abb`, `ba`, `bba` and `bbb`. A missing transition rejects. {task}
  es: Este AFD tiene una rama para cada una de las palabras `aa`, `aba`, `abb`, `ba`, `bba` y `bbb`. Si falta una transición, se rechaza. {task}
given: |
  type: dfa
  alphabet: a b
  start: q0
  accept: q3 q5 q7 q8 q9 q10
  q0, a -> q1
  q0, b -> q2
  q1, a -> q3
  q1, b -> q4
  q2, a -> q5
  q2, b -> q6
  q4, a -> q7
  q4, b -> q8
  q6, a -> q9
  q6, b -> q10
examples:
  accept: [aa, aba, abb, ba, bba, bbb]
  reject: ["", ab, bb, aaa]
