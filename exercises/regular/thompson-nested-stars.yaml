kind: thompson
title: {en: Thompson's method with a star inside a star, es: Método de Thompson con una estrella dentro de otra}
tags: [regex, nfa, thompson]
level: hard
given: (a*b+ε)*c
