kind: construct
answer: right-linear
title:
  en: A regular grammar for numerals
  es: Una gramática regular para numerales
tags: [grammar, regular-grammar, scanner]
level: medium
description:
  en: the binary numerals over `{0, 1, p}`, where `p` is the point. The whole part is `0` or begins with `1`. It may be followed by a point and a fraction that ends in `1`
  es: los numerales binarios sobre `{0, 1, p}`, donde `p` es la coma. La parte entera es `0` o empieza por `1`. Puede ir seguida de una coma y una parte fraccionaria que termine en `1`
explanation:
  en: Give each stretch of the numeral a nonterminal. `W` is the rest of the whole part, `P` the place where the point may come, and `F` the fraction.
  es: Asigna un no terminal a cada tramo del numeral. `W` es el resto de la parte entera, `P` el lugar donde puede ir la coma y `F` la parte fraccionaria.
reference: |
  type: grammar
  alphabet: 0 1 p
  S -> 0 P | 1 W
  W -> 0 W | 1 W | p F | ε
  P -> p F | ε
  F -> 0 F | 1 F | 1
examples:
  accept: [0, 10, 0p01, 110p1]
  reject: ["", 01, 1p, p1, 1p10]
