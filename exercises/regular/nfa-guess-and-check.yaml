kind: construct
answer: nfa
title:
  en: Guess the missing symbol
  es: Adivina el símbolo que falta
tags: [nfa, nondeterminism]
level: medium
maxStates: 4
description:
  en: the words over `{a, b, c}` in which at least one of the three symbols does not occur
  es: las palabras sobre `{a, b, c}` en las que falta al menos uno de los tres símbolos
explanation:
  en: A DFA must remember which symbols it has seen. An NFA can guess at the start which one will be missing, and then only check its guess.
  es: Un AFD tiene que recordar qué símbolos ha visto. Un AFND puede adivinar al principio cuál faltará y limitarse a comprobarlo.
reference: |
  type: nfa
  alphabet: a b c
  start: guess
  accept: noA noB noC
  guess, ε -> noA
  guess, ε -> noB
  guess, ε -> noC
  noA, b -> noA
  noA, c -> noA
  noB, a -> noB
  noB, c -> noB
  noC, a -> noC
  noC, b -> noC
examples:
  accept: ["", abba, cbc]
  reject: [abc, ccbba]
