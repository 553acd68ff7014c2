kind: trace
title: {en: The configurations of a Turing machine, es: Las configuraciones de una máquina de Turing}
tags: [trace, tm]
level: easy
generate:
  family: tm
