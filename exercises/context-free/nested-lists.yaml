kind: construct
answer: cfg
title:
  en: Nested lists
  es: Listas anidadas
tags: [grammar, brackets]
level: medium
description:
  en: >-
    the lists such as `[x;[];[x;x]]`: between `[` and `]` stand zero or more items with `;` between
    them, and an item is `x` or a list
  es: >-
    las listas como `[x;[];[x;x]]`: entre `[` y `]` hay cero o más elementos separados por `;`, y un
    elemento es `x` o una lista
reference: |
  type: grammar
  alphabet: x ; [ ]
  S -> [ ] | [ R ]
  R -> I | I ; R
  I -> x | S
explanation:
  en: >-
    Treat the empty list apart, so that a `;` always has an item on each side.
  es: >-
    Trata aparte la lista vacía, para que un `;` siempre tenga un elemento a cada lado.
examples:
  accept: ["[]", "[x]", "[x;[];[x;x]]"]
  reject: ["", "x", "[;]", "[x;]", "[xx]", "[][]"]
