kind: construct
title: {en: An expression for lengths with a remainder, es: Una expresión para longitudes con un resto}
tags: [description, regex, length]
level: medium
answer: regex
generate:
  family: properties
  template: [length mod $k = $r and starts with $u, length mod $k = $r and ends with $u]
  parameters:
    k: {easy: 2, medium: 3, hard: 4}
    r: below $k
    u: word 2
