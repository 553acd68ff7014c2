kind: equations
title: {en: Eliminating one state, es: Eliminación de un estado}
tags: [nfa, regex, state-elimination]
level: medium
ask: eliminate
generate:
  family: nfa
