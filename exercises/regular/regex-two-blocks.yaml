kind: construct
title: {en: An expression for two blocks, es: Una expresión para dos bloques}
tags: [description, regex, pattern]
level: medium
answer: regex
generate:
  family: pattern
