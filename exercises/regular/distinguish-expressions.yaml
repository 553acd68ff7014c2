kind: distinguish
title: {en: "Which expressions are equivalent?", es: "¿Qué expresiones son equivalentes?"}
tags: [regex, equivalence]
level: medium
generate:
  family: regex
