kind: lr1
title:
  en: From item sets to the table, and its conflicts
  es: De los conjuntos de ítems a la tabla y sus conflictos
tags: [lr1, conflicts]
level: medium
ask: table
generate:
  conflicts: maybe
