kind: construct
answer: dpda
title:
  en: Keeping a balance on the stack
  es: Llevar el saldo en la pila
tags: [dpda, counting]
level: hard
explanation:
  en: >-
    The stack holds the balance between the counts: `A` for a surplus and `B` for a debt. After each
    pop, a move that reads nothing looks at the new top.
  es: >-
    La pila guarda el saldo entre las cuentas: `A` si es a favor y `B` si es en contra. Tras
    desapilar, una transición que no lee nada consulta la nueva cima.
generate:
  family: counts
  deterministic: true
