kind: combine
title: {en: Concatenation of two automata, es: Concatenación de dos autómatas}
tags: [closure, nfa]
level: easy
operation: concatenation
generate: {}
