kind: combine
title: {en: A DFA for the reversed language, es: Un AFD para el lenguaje inverso}
tags: [closure, dfa, subsets]
level: hard
operation: reversal
answer: dfa
generate: {}
