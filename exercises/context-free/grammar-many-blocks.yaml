kind: construct
answer: cfg
title:
  en: Blocks inside and beside each other
  es: Bloques anidados y consecutivos
tags: [grammar, counting]
level: medium
explanation:
  en: >-
    Split the word into pairs of blocks whose lengths are tied, and give each pair a nonterminal.
    Pairs side by side are concatenated. An inner pair starts where the outer recursion ends.
  es: >-
    Divide la palabra en pares de bloques con longitudes ligadas y da un no terminal a cada par. Los
    pares consecutivos se concatenan. Un par interior empieza donde termina la recursión exterior.
generate:
  family: blocks
