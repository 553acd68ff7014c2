kind: construct
answer: mealy
title:
  en: A delay line
  es: Una línea de retardo
tags: [mealy, design]
level: medium
generate:
  family: transduction
  behaviour: delay
