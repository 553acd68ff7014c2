kind: construct
title: {en: A DFA that divides, es: Un AFD que divide}
tags: [description, dfa, numerals]
level: medium
answer: dfa
generate:
  family: properties
  alphabet: ["01", "012"]
  template: value mod $k = $r
  parameters:
    k: {easy: 3..4, medium: 5, hard: 6..7}
    r: below $k
