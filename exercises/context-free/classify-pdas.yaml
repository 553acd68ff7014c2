kind: classify
title:
  en: Which pushdown automata are deterministic?
  es: ¿Qué autómatas de pila son deterministas?
tags: [classify, pda, determinism]
level: medium
generate:
  of: pdas
