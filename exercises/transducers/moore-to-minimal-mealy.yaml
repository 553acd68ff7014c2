kind: convert
answer: mealy
title:
  en: From Moore to the minimal Mealy machine
  es: De Moore a la máquina de Mealy mínima
tags: [mealy, moore, minimization]
level: hard
minimal: true
generate:
  family: moore-to-minimize
  classes: 4..5
  copies: 2
  unreachable: 0
  rounds: 2..3
