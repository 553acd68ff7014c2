kind: trace
title: {en: The output of a Mealy machine, es: La salida de una máquina de Mealy}
tags: [trace, mealy]
level: easy
ask: output
generate:
  family: mealy
