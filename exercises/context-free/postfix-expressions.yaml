kind: construct
answer: dpda
title:
  en: Checking postfix expressions
  es: Comprobar expresiones postfijas
tags: [dpda, expressions]
level: medium
description:
  en: >-
    the expressions in postfix notation with the operand `x`, the binary operator `p` and the unary
    operator `n`, such as `xxnp`
  es: >-
    las expresiones en notación postfija con el operando `x`, el operador binario `p` y el operador
    unario `n`, como `xxnp`
reference: |
  type: grammar
  alphabet: x p n
  S -> S S p | S n | x
explanation:
  en: >-
    Count the values that an evaluator would hold. The first is kept in the state, and each further
    one is an `A` on the stack. Accept when exactly one is left.
  es: >-
    Cuenta los valores que guardaría un evaluador. El primero se recuerda en el estado y cada uno de
    los demás es una `A` en la pila. Acepta cuando queda exactamente uno.
solution: |
  start: none
  accept: one
  none, x, Z -> one, Z
  one, n, Z -> one, Z
  one, x, Z -> many, A Z
  many, x, A -> many, A A
  many, n, A -> many, A
  many, p, A -> many, ε
  many, ε, Z -> one, Z
examples:
  accept: ["x", "xn", "xxnp", "xxxpp", "xxpxp"]
  reject: ["", "xx", "xp", "nx", "xxpp"]
