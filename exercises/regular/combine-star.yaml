kind: combine
title: {en: Star of an automaton, es: Cierre de Kleene de un autómata}
tags: [closure, nfa]
level: medium
operation: star
generate: {}
