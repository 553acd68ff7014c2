kind: construct
answer: moore
title:
  en: A lift for three floors
  es: Un ascensor de tres plantas
tags: [moore, design]
level: medium
description:
  en: a lift that serves the floors `0`, `1` and `2`, and starts on floor `0`. It reads `u` (one floor up) and `d` (one floor down), and after each writes the floor that it is on. An order that would take it out of the building leaves it where it is, and it writes `x` instead. For example, on `uuudd` it writes `12x10`
  es: un ascensor que recorre las plantas `0`, `1` y `2`, y empieza en la `0`. Lee `u` (subir una planta) y `d` (bajar una), y tras cada orden escribe la planta en la que está. Una orden que lo sacaría del edificio lo deja donde está, y entonces escribe `x`. Por ejemplo, con `uuudd` escribe `12x10`
explanation:
  en: A Moore state has a single output, so the lowest and the highest floor each need a second state that writes `x`.
  es: Un estado de Moore tiene una sola salida, así que la planta más baja y la más alta necesitan cada una un segundo estado que escriba `x`.
reference: |
  type: moore
  alphabet: d u
  start: f0
  output: f0=0 f1=1 f2=2 low=x high=x
  f0, d -> low
  f0, u -> f1
  f1, d -> f0
  f1, u -> f2
  f2, d -> f1
  f2, u -> high
  low, d -> low
  low, u -> f1
  high, d -> f1
  high, u -> high
examples:
  outputs: {uuudd: 12x10, ddu: xx1}
