kind: equations
title: {en: The characteristic equations of an NFA, es: Ecuaciones características de un AFND}
tags: [nfa, regex, arden]
level: hard
generate:
  family: nfa
