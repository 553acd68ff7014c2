kind: words
title:
  en: The shortest words of an NFA with empty moves
  es: Las palabras más cortas de un AFND con transiciones vacías
tags: [words, nfa]
level: medium
shortest: true
inside: 4
outside: 2
generate:
  family: lambda-nfa
