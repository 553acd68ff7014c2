kind: construct
title: {en: Sorting a word in place, es: Ordenar una palabra en su sitio}
tags: [function, lba]
level: medium
answer: lba
computes: true
description:
  en: the function that sorts a word over `{a, b}`, so that `babab` gives `aabbb`
  es: la función que ordena una palabra sobre `{a, b}`, de modo que `babab` da `aabbb`
explanation:
  en: Go right until an `a` follows a `b`, exchange the two, and return to the left marker. A pass that reaches the right marker has found the word sorted.
  es: Se avanza hasta encontrar una `a` detrás de una `b`, se intercambian y se vuelve al delimitador izquierdo. Si una pasada llega al delimitador derecho, la palabra está ordenada.
reference: |
  type: lba
  alphabet: a b
  start: back
  accept: done
  back, < -> as, <, R
  back, a -> back, a, L
  back, b -> back, b, L
  as, a -> as, a, R
  as, b -> bs, b, R
  as, > -> done, >, S
  bs, b -> bs, b, R
  bs, a -> swap, b, L
  bs, > -> done, >, S
  swap, b -> back, a, L
