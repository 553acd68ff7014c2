kind: tokenize
title: {en: "Keywords, names and operators", es: "Palabras reservadas, nombres y operadores"}
tags: [regex, scanner]
level: easy
tokens:
  IF: if
  ID: "[a-z][a-z0-9]*"
  NUM: "[0-9][0-9]*"
  LE: '"<="'
  LT: '"<"'
  EQ: '"=="'
  SET: '"="'
text: if if2<=10 iffy===2x<i
