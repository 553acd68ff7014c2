kind: construct
title: {en: Multiplying in unary, es: Multiplicar en unario}
tags: [function, unary]
level: medium
answer: tm
maxTapes: 1
generate:
  family: unary-function
