kind: subsets
title: {en: Subsets with empty moves, es: Subconjuntos con transiciones vacías}
tags: [nfa, lambda-closure, subset-construction]
level: hard
generate:
  family: lambda-nfa
