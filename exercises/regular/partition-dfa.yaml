kind: partition
title: {en: The quotient set of a DFA, es: Conjunto cociente de un AFD}
tags: [dfa, minimization]
level: medium
generate: {}
