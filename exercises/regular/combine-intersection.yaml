kind: combine
title: {en: Intersection of two DFAs, es: Intersección de dos AFD}
tags: [closure, product, dfa]
level: medium
operation: intersection
generate: {}
