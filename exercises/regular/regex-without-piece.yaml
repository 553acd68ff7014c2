kind: construct
title: {en: An expression that avoids a subword, es: Una expresión que evita una subpalabra}
tags: [description, regex, complement]
level: hard
answer: regex
generate:
  family: properties
  template: not contains $u
  parameters:
    u: {easy: word 2, medium: word 3, hard: word 3}
  alphabet: {easy: [ab, "01"], medium: [ab, "01"], hard: [abc, "012"]}
