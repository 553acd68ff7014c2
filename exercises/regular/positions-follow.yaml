kind: positions
title: {en: First and follow positions, es: Posiciones primeras y siguientes}
tags: [regex, positions]
level: easy
dfa: false
generate: {}
