kind: construct
title: {en: A DFA for an ending, es: Un AFD para una terminación}
tags: [description, dfa, suffix]
level: easy
answer: dfa
generate:
  family: properties
  template: ends with $u
  parameters:
    u: {easy: word 3, medium: word 4, hard: word 5}
