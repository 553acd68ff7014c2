kind: construct
answer: moore
title:
  en: Remainders and quotients
  es: Restos y cocientes
tags: [moore, design]
level: easy
generate:
  family: transduction
  behaviour: remainder
