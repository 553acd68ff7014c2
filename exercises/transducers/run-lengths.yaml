kind: construct
answer: moore
title:
  en: Symbols in a row
  es: Símbolos seguidos
tags: [moore, design]
level: easy
generate:
  family: transduction
  behaviour: runs
