kind: construct
title: {en: Deciding two matching blocks, es: Decidir dos bloques que se corresponden}
tags: [decider, marking]
level: easy
answer: tm
deterministic: true
maxTapes: 1
generate:
  family: counted-blocks
