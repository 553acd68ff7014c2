kind: construct
answer: cfg
title:
  en: One match or the other
  es: Una igualdad o la otra
tags: [grammar, counting, union]
level: medium
description:
  en: >-
    the words `aⁱbʲcᵏ` with i, j, k ≥ 0 in which i = j or j = k
  es: >-
    las palabras `aⁱbʲcᵏ` con i, j, k ≥ 0 en las que i = j o j = k
reference: |
  type: grammar
  alphabet: a b c
  S -> X C | A Y
  X -> a X b | ε
  Y -> b Y c | ε
  A -> a A | ε
  C -> c C | ε
explanation:
  en: >-
    The language is a union, so the first step chooses which pair matches. The words with i = j = k
    get two derivations; no grammar for this language avoids ambiguity.
  es: >-
    El lenguaje es una unión, así que el primer paso elige qué par coincide. Las palabras con i = j
    = k tienen dos derivaciones; ninguna gramática de este lenguaje evita la ambigüedad.
examples:
  accept: ["", "abcc", "aabc", "abc", "aa"]
  reject: ["b", "abbccc", "ac", "cba"]
