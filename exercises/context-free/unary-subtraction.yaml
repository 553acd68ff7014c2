kind: construct
answer: dpda
title:
  en: Checking a subtraction
  es: Comprobar una resta
tags: [dpda, counting]
level: medium
description:
  en: >-
    the true subtractions in unary, `1ⁱ-1ʲ=1ᵏ` with i − j = k and i, j, k ≥ 0, such as `111-1=11`
  es: >-
    las restas correctas en unario, `1ⁱ-1ʲ=1ᵏ` con i − j = k e i, j, k ≥ 0, como `111-1=11`
reference: |
  type: grammar
  alphabet: 1 - =
  S -> 1 S 1 | T =
  T -> 1 T 1 | -
explanation:
  en: >-
    The subtraction is true when i = j + k. Push the first number, and pop for each `1` of the other
    two.
  es: >-
    La resta es correcta cuando i = j + k. Apila el primer número y desapila por cada `1` de los
    otros dos.
solution: |
  start: first
  accept: end
  first, 1, ε -> first, A
  first, -, ε -> second, ε
  second, 1, A -> second, ε
  second, =, ε -> third, ε
  third, 1, A -> third, ε
  third, ε, Z -> end, Z
examples:
  accept: ["-=", "111-1=11", "1-1="]
  reject: ["", "1-=", "1-11=1", "11=1-1"]
