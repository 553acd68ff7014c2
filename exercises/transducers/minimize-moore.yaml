kind: minimize
title:
  en: Minimize a Moore machine
  es: Minimiza una máquina de Moore
tags: [moore, minimization]
level: medium
generate:
  family: moore-to-minimize
  outputs: x y z
