kind: construct
title: {en: "A sum in unary, with quadruples", es: "Una suma en unario, con cuádruplas"}
tags: [function, unary, quadruples]
level: easy
answer: tm
quadruples: true
generate:
  family: unary-function
