kind: partition
title: {en: The quotient set of a Moore machine, es: Conjunto cociente de una máquina de Moore}
tags: [moore, minimization]
level: medium
generate:
  family: moore-to-minimize
