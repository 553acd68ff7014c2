kind: lr1
title:
  en: A bottom-up parse from a table
  es: Un análisis ascendente a partir de la tabla
tags: [lr1, bottom-up]
level: easy
ask: parse
generate:
  member: maybe
