kind: cyk
title:
  en: CYK on balanced brackets
  es: CYK con paréntesis equilibrados
tags: [cyk, cnf, brackets]
level: hard
given: |
  type: grammar
  alphabet: ( )
  S -> S S | L R | L T
  T -> S R
  L -> (
  R -> )
generate:
  length: 6
