kind: pumping
title: {en: "Pumping game: balanced brackets", es: "Juego del bombeo: corchetes equilibrados"}
tags: [pumping, non-regular, brackets]
level: medium
description:
  en: the words over `[` and `]` whose brackets are balanced
  es: las palabras sobre `[` y `]` cuyos corchetes están equilibrados
reference: |
  type: grammar
  S -> [ S ] S | ε
witness: "[^n ]^n"
argument:
  en: Whatever n is, y holds only opening brackets, so i = 2 leaves some of them unclosed.
  es: Sea cual sea n, y solo contiene corchetes de apertura, así que con i = 2 algunos quedan sin cerrar.
