kind: construct
title: {en: An NFA that guesses where the end is, es: Un AFND que adivina dónde está el final}
tags: [description, nfa, suffix]
level: easy
answer: nfa
generate:
  family: properties
  template:
    easy: symbol $k from the end is $a
    medium: symbol $k from the end is $a and starts with $u
    hard: symbol $k from the end is $a and ends with $u
  parameters:
    k: 3..4
    u: word 2
