kind: distinguish
title: {en: Shortest words that tell states apart, es: Palabras mínimas que distinguen estados}
tags: [dfa, equivalence, minimization]
level: medium
shortest: true
generate:
  compare: states
