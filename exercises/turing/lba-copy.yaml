kind: construct
title: {en: "A word and its copy, within the markers", es: "Una palabra y su copia, entre los delimitadores"}
tags: [lba, context-sensitive]
level: medium
answer: lba
generate:
  family: matching-halves
