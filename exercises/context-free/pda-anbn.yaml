kind: construct
answer: pda
title: {en: Counting with a stack, es: Contar con una pila}
tags: [pda, counting]
level: medium
explanation:
  en: >-
    The stack counts. While it reads the first block, the automaton pushes one `A` for each symbol
    of the second block that it expects. It then pops one for each that it reads, and `Z` on top
    tells it that the counts have met. States take care of the fixed extra symbols.
  es: >-
    La pila cuenta. Mientras lee el primer bloque, el autómata apila una `A` por cada símbolo del
    segundo bloque que espera. Después desapila una por cada uno que lee, y la `Z` en la cima le
    indica que las cuentas coinciden. Los estados se ocupan de los símbolos fijos adicionales.
generate:
  family: anbn
  solution: pda
