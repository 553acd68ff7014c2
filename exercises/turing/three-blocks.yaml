kind: construct
title: {en: "Beyond the stack: three blocks", es: "Más allá de la pila: tres bloques"}
tags: [decider, marking]
level: medium
answer: tm
deterministic: true
maxTapes: 1
generate:
  family: counted-blocks
