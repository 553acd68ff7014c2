kind: construct
title: {en: "Three counts, within the markers", es: "Tres cuentas, entre los delimitadores"}
tags: [lba, context-sensitive, counting]
level: hard
answer: lba
generate:
  family: symbol-tally
