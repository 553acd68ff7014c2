kind: positions
title: {en: From an expression to a DFA by positions, es: De una expresión a un AFD por posiciones}
tags: [regex, dfa, positions]
level: medium
generate: {}
