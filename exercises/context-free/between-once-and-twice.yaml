kind: construct
answer: cfg
title:
  en: Between once and twice as many
  es: Entre la misma cantidad y el doble
tags: [grammar, counting]
level: medium
description:
  en: >-
    the words `aⁿbᵐ` with 0 ≤ n ≤ m ≤ 2n
  es: >-
    las palabras `aⁿbᵐ` con 0 ≤ n ≤ m ≤ 2n
reference: |
  type: grammar
  alphabet: a b
  S -> a S b | a S b b | ε
explanation:
  en: >-
    Each `a` brings either one `b` or two, and every total from n to 2n can be made that way.
  es: >-
    Cada `a` aporta una `b` o dos, y así se obtiene cualquier total entre n y 2n.
examples:
  accept: ["", "ab", "abb", "aabbb"]
  reject: ["a", "b", "abbb", "aab"]
