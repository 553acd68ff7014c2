kind: ll1
title:
  en: Is the grammar LL(1)?
  es: ¿Es LL(1) la gramática?
tags: [ll1, conflicts]
level: medium
ask: [first, follow, table]
generate:
  conflicts: maybe
