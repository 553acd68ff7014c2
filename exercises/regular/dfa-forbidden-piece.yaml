kind: construct
title: {en: A DFA that avoids a subword, es: Un AFD que evita una subpalabra}
tags: [description, dfa, complement]
level: easy
answer: dfa
generate:
  family: properties
  template: not contains $u
  parameters:
    u: {easy: word 3, medium: word 4, hard: word 5}
