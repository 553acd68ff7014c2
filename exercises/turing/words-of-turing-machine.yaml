kind: words
title:
  en: What does this Turing machine accept?
  es: ¿Qué acepta esta máquina de Turing?
tags: [words, turing-machine]
level: medium
length: 4..9
given: |
  type: tm
  alphabet: a b
  start: q0
  accept: q4
  blank: _
  q0, a -> q1, _, R
  q0, b -> q5, b, R
  q1, a -> q1, a, R
  q1, b -> q1, b, R
  q1, _ -> q2, _, L
  q2, b -> q3, _, L
  q3, a -> q3, a, L
  q3, b -> q3, b, L
  q3, _ -> q0, _, R
  q5, b -> q5, b, R
  q5, _ -> q4, _, S
examples:
  accept: [b, abb, aabbbb]
  reject: ["", ab, aabb, bab]
