kind: thompson
title: {en: Thompson's method, es: Método de Thompson}
tags: [regex, nfa, thompson]
level: medium
generate: {}
