kind: tokenize
title: {en: "Numbers and ranges: backing up", es: "Números y rangos: el retroceso"}
tags: [regex, scanner]
level: hard
tokens:
  INT: "[0-9][0-9]*"
  REAL: '[0-9][0-9]*"."[0-9][0-9]*'
  RANGE: '".."'
  DOT: '"."'
generate: {}
