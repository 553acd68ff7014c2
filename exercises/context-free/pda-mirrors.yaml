kind: construct
answer: pda
title:
  en: Remembering the first half
  es: Recordar la primera mitad
tags: [pda, palindromes, nondeterminism]
level: medium
explanation:
  en: >-
    Push the first half, and check the second against it while popping. Where nothing marks the
    middle, the automaton guesses it.
  es: >-
    Apila la primera mitad y compara con ella la segunda al desapilar. Si nada señala el centro, el
    autómata lo adivina.
generate:
  family: palindromes
  solution: pda
