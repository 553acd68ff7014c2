kind: construct
answer: mealy
title:
  en: A sequence detector
  es: Un detector de secuencias
tags: [mealy, design]
level: medium
generate:
  family: transduction
  behaviour: detector
