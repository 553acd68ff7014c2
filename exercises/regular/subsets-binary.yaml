kind: subsets
title: {en: Subsets as binary codes, es: Subconjuntos como códigos binarios}
tags: [nfa, subset-construction]
level: medium
names: binary
generate: {}
