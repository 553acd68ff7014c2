kind: cyk
title:
  en: The CYK algorithm
  es: El algoritmo CYK
tags: [cyk, cnf]
level: medium
generate: {}
