kind: derive
title:
  en: The dangling else
  es: El else colgante
tags: [ambiguity, parse-tree]
level: medium
statement:
  en: Read `i` as "if … then", `e` as "else" and `x` as any other statement. {task}
  es: Lee `i` como «if … then», `e` como «else» y `x` como cualquier otra sentencia. {task}
ambiguity: true
ask: tree
given: |
  type: grammar
  alphabet: i e x
  S -> i S | i S e S | x
