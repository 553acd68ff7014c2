kind: partition
title: {en: The quotient set of a Mealy machine, es: Conjunto cociente de una máquina de Mealy}
tags: [mealy, minimization]
level: medium
generate:
  family: mealy-to-minimize
