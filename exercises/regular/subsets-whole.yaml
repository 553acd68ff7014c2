kind: subsets
title: {en: The whole table of subsets, es: La tabla completa de subconjuntos}
tags: [nfa, subset-construction]
level: easy
rows: whole
generate: {}
