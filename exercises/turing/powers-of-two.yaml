kind: construct
title: {en: Lengths that are powers of two, es: Longitudes que son potencias de dos}
tags: [decider, unary]
level: hard
answer: tm
reference: |
  type: pattern
  a^(2^n)
tests: [aaaaaaaaaaaaaaaaaaaaaaaa, aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa]
examples: {accept: [a, aa, aaaa], reject: ["", aaa, aaaaaa]}
explanation:
  en: Each pass crosses out every second `a`, which halves their number. Accept when a pass finds exactly one, and reject when it finds an odd number greater than one.
  es: Cada pasada tacha una de cada dos `a`, con lo que su número se reduce a la mitad. Se acepta cuando una pasada encuentra exactamente una, y se rechaza cuando encuentra un número impar mayor que uno.
solution: |
  start: none
  accept: yes
  none, a -> one, a, R
  one, X -> one, X, R
  one, a -> even, X, R
  one, _ -> yes, _, S
  even, X -> even, X, R
  even, a -> odd, a, R
  even, _ -> back, _, L
  odd, X -> odd, X, R
  odd, a -> even, X, R
  back, a -> back, a, L
  back, X -> back, X, L
  back, _ -> none, _, R
