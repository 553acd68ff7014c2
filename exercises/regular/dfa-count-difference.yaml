kind: construct
title: {en: A DFA for a weighted difference, es: Un AFD para una diferencia con pesos}
tags: [description, dfa, counting]
level: hard
answer: dfa
generate:
  family: properties
  alphabet: [abc, xyz]
  template: count($a) - $j count($b) mod $k = $r
  parameters:
    j: 2
    k: {easy: 3, medium: 4, hard: 5}
    r: below $k
