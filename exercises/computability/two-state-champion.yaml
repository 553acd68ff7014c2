kind: busy-beaver
title: {en: The champion of two states, es: El campeón de dos estados}
tags: [busy-beaver]
level: easy
states: 2
ones: 4
