kind: subsets
title: {en: The subsets that can be reached, es: Los subconjuntos accesibles}
tags: [nfa, subset-construction]
level: medium
generate: {}
