kind: construct
answer: cfg
title:
  en: Words that are not a word twice
  es: Palabras que no son una palabra repetida
tags: [grammar, complement]
level: hard
description:
  en: >-
    the words over {a, b} that are not of the form ww
  es: >-
    las palabras sobre {a, b} que no son de la forma ww
reference: |
  type: grammar
  alphabet: a b
  S -> A | B | A B | B A
  A -> X A X | a
  B -> X B X | b
  X -> a | b
explanation:
  en: >-
    No word of odd length is ww. A word of even length is not ww when two symbols half its length
    apart differ. Such a word splits into two pieces of odd length with those symbols at their
    centres.
  es: >-
    Ninguna palabra de longitud impar es ww. Una de longitud par no es ww si difieren dos símbolos
    que distan la mitad de su longitud. Esa palabra se parte en dos trozos de longitud impar que
    tienen esos símbolos en el centro.
examples:
  accept: ["a", "ab", "abba", "aab"]
  reject: ["", "aa", "abab", "abbabb"]
