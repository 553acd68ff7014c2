kind: pair-table
title: {en: The table of distinguishable pairs, es: Tabla de pares distinguibles}
tags: [dfa, minimization]
level: medium
generate: {}
