kind: construct
title: {en: An expression for an exact count, es: Una expresión para una cantidad exacta}
tags: [description, regex, counting]
level: easy
answer: regex
generate:
  family: properties
  template: [count($a) = $k and ends with $b, count($a) = $k and starts with $b, count($a) <= $k and starts with $a]
  parameters:
    k: {easy: 2..3, medium: 3..4, hard: 4..5}
