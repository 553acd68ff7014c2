kind: construct
answer: mealy
title:
  en: A ticket machine
  es: Una máquina expendedora de billetes
tags: [mealy, design]
level: medium
generate:
  family: transduction
  behaviour: vending
