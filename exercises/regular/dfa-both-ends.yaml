kind: construct
title: {en: A DFA that checks both ends, es: Un AFD que mira los dos extremos}
tags: [description, dfa, prefix, suffix]
level: medium
answer: dfa
generate:
  family: properties
  template:
    - starts with $u and ends with $v
    - starts with $u and not ends with $v
  parameters:
    u: word 2
    v: {easy: word 1, medium: word 2, hard: word 3}
