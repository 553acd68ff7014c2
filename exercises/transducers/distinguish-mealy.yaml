kind: distinguish
title: {en: "Which Mealy machines are equivalent?", es: "¿Qué máquinas de Mealy son equivalentes?"}
tags: [mealy, equivalence]
level: medium
generate:
  family: mealy
