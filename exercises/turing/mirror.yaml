kind: construct
title: {en: A word and its reversal, es: Una palabra y su inversa}
tags: [decider, palindromes]
level: easy
answer: tm
maxTapes: 1
generate:
  family: matching-halves
