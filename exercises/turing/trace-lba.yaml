kind: trace
title: {en: The configurations of a linear bounded automaton, es: Las configuraciones de un autómata linealmente acotado}
tags: [trace, lba]
level: medium
generate: {length: 3..5}
given: |
  type: lba
  alphabet: a b
  start: s
  accept: f
  s, < -> p, <, R
  p, a -> p, a, R
  p, b -> q, b, R
  p, > -> f, >, S
  q, b -> q, b, R
  q, a -> r, b, L
  q, > -> f, >, S
  r, b -> s, a, L
  s, a -> p, a, R
  s, b -> q, b, R
