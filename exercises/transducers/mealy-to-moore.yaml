kind: convert
answer: moore
title:
  en: From Mealy to Moore
  es: De Mealy a Moore
tags: [mealy, moore]
level: medium
generate:
  family: mealy
