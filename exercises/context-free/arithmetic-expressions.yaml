kind: construct
answer: cfg
title:
  en: Arithmetic expressions
  es: Expresiones aritméticas
tags: [grammar, expressions]
level: easy
description:
  en: >-
    the arithmetic expressions made of the operand `x`, the binary operators `+` and `*`, and round
    brackets, such as `x*(x+x)`
  es: >-
    las expresiones aritméticas formadas con el operando `x`, los operadores binarios `+` y `*` y
    paréntesis, como `x*(x+x)`
reference: |
  type: grammar
  alphabet: x + * ( )
  E -> E + T | T
  T -> T * F | F
  F -> ( E ) | x
explanation:
  en: >-
    An expression is a sum of terms, a term is a product of factors, and a factor is `x` or an
    expression in brackets. An ambiguous grammar with one nonterminal is right too.
  es: >-
    Una expresión es una suma de términos, un término es un producto de factores y un factor es `x`
    o una expresión entre paréntesis. Una gramática ambigua con un solo no terminal también es
    correcta.
examples:
  accept: ["x", "x*(x+x)", "((x))"]
  reject: ["", "xx", "x+", "()", "(x"]
