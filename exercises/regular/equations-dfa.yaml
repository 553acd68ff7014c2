kind: equations
title: {en: The characteristic equations of a DFA, es: Ecuaciones características de un AFD}
tags: [dfa, regex, arden]
level: medium
generate: {}
