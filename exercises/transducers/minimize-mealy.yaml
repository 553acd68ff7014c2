kind: minimize
title:
  en: Minimize a Mealy machine
  es: Minimiza una máquina de Mealy
tags: [mealy, minimization]
level: medium
generate:
  family: mealy-to-minimize
