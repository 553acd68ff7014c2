kind: construct
title: {en: Adding with a carry, es: Sumar con acarreo}
tags: [function, numerals]
level: easy
answer: tm
maxTapes: 1
generate:
  family: numeral-function
