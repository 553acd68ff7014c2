kind: construct
answer: cfg
title:
  en: Everything but aⁿbⁿ
  es: Todo menos aⁿbⁿ
tags: [grammar, complement, counting]
level: hard
description:
  en: >-
    the words over {a, b} that are not of the form `aⁿbⁿ` with n ≥ 0
  es: >-
    las palabras sobre {a, b} que no son de la forma `aⁿbⁿ` con n ≥ 0
reference: |
  type: grammar
  alphabet: a b
  S -> a S b | b X | X a
  X -> a X | b X | ε
explanation:
  en: >-
    Strip an `a` from the front and a `b` from the back for as long as you can. The word is not
    `aⁿbⁿ` just when something is left, and that begins with `b` or ends with `a`.
  es: >-
    Quita una `a` del principio y una `b` del final mientras puedas. La palabra no es `aⁿbⁿ` justo
    cuando queda algo, que empieza por `b` o termina en `a`.
examples:
  accept: ["a", "ba", "aab", "abab"]
  reject: ["", "ab", "aabb"]
