kind: construct
title: {en: A DFA for a description, es: Un AFD para una descripción}
tags: [description, dfa]
level: medium
answer: dfa
generate:
  family: properties
