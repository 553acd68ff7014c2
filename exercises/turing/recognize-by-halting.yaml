kind: construct
title: {en: Recognizing without deciding, es: Reconocer sin decidir}
tags: [recognizer, halting]
level: medium
answer: tm
halts: false
accepts: on-halting
deterministic: true
maxTapes: 1
reference: |
  type: pattern
  a^n b^m | m >= n, n >= 1
explanation:
  en: Erase an `a` at the left and a `b` at the right in turn. When no `a` is left, the rest must be all `b`.
  es: Se borran por turnos una `a` por la izquierda y una `b` por la derecha. Cuando no queda ninguna `a`, solo pueden quedar símbolos `b`.
solution: |
  start: first
  accept: rest
  first, a -> right, _, R
  right, a -> right, a, R
  right, b -> right, b, R
  right, _ -> last, _, L
  last, b -> left, _, L
  left, a -> left, a, L
  left, b -> left, b, L
  left, _ -> rest, _, R
  rest, a -> right, _, R
  rest, b -> tail, b, R
  tail, b -> tail, b, R
  tail, _ -> rest, _, S
