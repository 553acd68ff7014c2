kind: combine
title: {en: Difference of two DFAs, es: Diferencia de dos AFD}
tags: [closure, product, dfa]
level: medium
operation: difference
generate: {}
