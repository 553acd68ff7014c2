kind: construct
title: {en: A DFA that keeps two counts, es: Un AFD que lleva dos cuentas}
tags: [description, dfa, counting, product]
level: medium
answer: dfa
generate:
  family: properties
  template: count($a) mod $k = $r and count($b) mod $m = $s
  parameters:
    k: {easy: 2, medium: 3, hard: 4}
    m: {easy: 2, medium: 2, hard: 3}
    r: below $k
    s: below $m
