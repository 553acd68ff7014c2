kind: construct
answer: pda
title:
  en: Prefix expressions by empty stack
  es: Expresiones prefijas por pila vacía
tags: [pda, expressions, acceptance]
level: easy
by: empty-stack
description:
  en: >-
    the expressions in prefix notation with the operands `0` and `1` and the binary operator `p`,
    such as `p0p11`
  es: >-
    las expresiones en notación prefija con los operandos `0` y `1` y el operador binario `p`, como
    `p0p11`
reference: |
  type: grammar
  alphabet: 0 1 p
  S -> p S S | 0 | 1
explanation:
  en: >-
    The stack holds a `Z` for each expression that is still expected. An operand settles one, and an
    operator trades one for two.
  es: >-
    La pila guarda una `Z` por cada expresión que aún se espera. Un operando completa una, y un
    operador cambia una por dos.
solution: |
  start: q
  by: empty-stack
  q, p, Z -> q, Z Z
  q, 0, Z -> q, ε
  q, 1, Z -> q, ε
examples:
  accept: ["0", "p01", "p0p11", "pp010"]
  reject: ["", "p0", "01", "p011"]
