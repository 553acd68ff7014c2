kind: construct
title: {en: A DFA that counts a subword, es: Un AFD que cuenta una subpalabra}
tags: [description, dfa, counting]
level: hard
answer: dfa
generate:
  family: properties
  template: [count($u) = $k, count($u) is odd, count($u) >= $k]
  parameters:
    u: {easy: word 1, medium: word 2, hard: word 3}
    k: 2
  states: {easy: 2..3, medium: 4..6, hard: 6..10}
