kind: construct
title: {en: An NFA for either of two subwords, es: Un AFND para una de dos subpalabras}
tags: [description, nfa, union]
level: easy
answer: nfa
generate:
  family: properties
  template: [contains $u or contains $v, contains $u or ends with $v]
  parameters:
    u: {easy: word 3, medium: word 3, hard: word 4}
    v: {easy: word 2, medium: word 3, hard: word 3}
