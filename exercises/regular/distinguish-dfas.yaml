kind: distinguish
title: {en: "Which DFAs are equivalent?", es: "¿Qué AFD son equivalentes?"}
tags: [dfa, equivalence]
level: easy
generate: {}
