kind: construct
title: {en: An NFA for a symbol that is scarce, es: Un AFND para un símbolo que escasea}
tags: [description, nfa, union, counting]
level: medium
answer: nfa
generate:
  family: properties
  alphabet: [abc, xyz]
  template: count($a) <= $j or not contains $b or count($c) = $k
  parameters:
    j: {easy: 1, medium: 1..2, hard: 2..3}
    k: {easy: 1, medium: 1..2, hard: 2}
