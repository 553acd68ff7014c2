kind: construct
title: {en: A left-linear grammar for a pattern, es: Una gramática lineal por la izquierda para un patrón}
tags: [description, regular-grammar, pattern]
level: medium
answer: left-linear
generate:
  family: pattern
  alphabet: [abc, xyz]
  template: ($a$b)^n $c^m $a^p | n >= $i, m mod $k = $r, p >= $j
  parameters:
    i: 0..1
    j: 1..2
    k: {easy: 2, medium: 2..3, hard: 4}
    r: below $k
