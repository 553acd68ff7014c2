kind: construct
answer: cfg
title:
  en: A grammar for two matching blocks
  es: Una gramática para dos bloques emparejados
tags: [grammar, counting]
level: easy
explanation:
  en: >-
    A recursive rule adds symbols at both ends at once, in the ratio that the language asks for. The
    recursion ends with what is left in the middle.
  es: >-
    Una regla recursiva añade símbolos por los dos extremos a la vez, en la proporción que pide el
    lenguaje. La recursión termina con lo que queda en el centro.
generate:
  family: anbn
