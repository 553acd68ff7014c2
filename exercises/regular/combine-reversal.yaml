kind: combine
title: {en: A DFA for the reversed language, es: Un AFD para el lenguaje reflejado}
tags: [closure, dfa, subsets]
level: hard
operation: reversal
answer: dfa
generate: {}
