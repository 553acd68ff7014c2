kind: construct
answer: cfg
title:
  en: Counts in any order
  es: Cantidades en cualquier orden
tags: [grammar, counting]
level: hard
explanation:
  en: >-
    Follow the balance between the two counts along the word, and cut the word where the balance
    comes back to a value that it had. Each piece between two cuts is balanced.
  es: >-
    Sigue el saldo entre las dos cuentas a lo largo de la palabra y córtala donde el saldo vuelve a
    un valor que ya tuvo. Cada trozo entre dos cortes está equilibrado.
generate:
  family: counts
