kind: construct
answer: dpda
title:
  en: Checking brackets without guessing
  es: Comprobar paréntesis sin adivinar
tags: [dpda, brackets]
level: medium
explanation:
  en: >-
    The stack holds what has been opened and not yet closed. The next symbol and the top of the
    stack always settle the move.
  es: >-
    La pila guarda lo que se ha abierto y aún no se ha cerrado. El símbolo siguiente y la cima de la
    pila siempre deciden la transición.
generate:
  family: brackets
  deterministic: true
