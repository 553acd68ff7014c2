kind: construct
title: {en: Reversing a word onto a second tape, es: Invertir una palabra en una segunda cinta}
tags: [function, several-tapes]
level: easy
answer: tm
computes: true
maxTapes: 2
outputTape: last
description:
  en: the function that reverses a word over `{a, b}`, so that `aab` gives `baa`
  es: la función que invierte una palabra sobre `{a, b}`, de modo que `aab` da `baa`
explanation:
  en: Read the input from left to right, and write each symbol on the second tape while its head moves left.
  es: Se lee la entrada de izquierda a derecha, y se escribe cada símbolo en la segunda cinta mientras su cabezal avanza hacia la izquierda.
reference: |
  type: tm
  alphabet: a b
  tapes: 2
  start: copy
  accept: done
  copy, a _ -> copy, a a, R L
  copy, b _ -> copy, b b, R L
  copy, _ _ -> done, _ _, S R
