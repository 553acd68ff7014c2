kind: minimize
title: {en: Minimize a DFA, es: Minimiza un AFD}
tags: [dfa, minimization]
level: medium
generate:
  family: dfa-to-minimize
