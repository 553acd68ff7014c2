kind: convert
answer: lambda-free-nfa
title:
  en: Remove the empty moves
  es: Elimina las transiciones vacías
tags: [nfa, closure]
level: medium
generate:
  family: lambda-nfa
