kind: combine
title: {en: Complement of an NFA, es: Complementario de un AFND}
tags: [closure, complement, nfa]
level: easy
operation: complement
generate:
  nondeterministic: true
