kind: ll1
title:
  en: A top-down parse from a table
  es: Un análisis descendente a partir de la tabla
tags: [ll1, top-down]
level: easy
ask: parse
generate:
  member: maybe
