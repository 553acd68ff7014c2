kind: combine
title: {en: Union of two DFAs, es: Unión de dos AFD}
tags: [closure, product, dfa]
level: easy
operation: union
generate: {}
