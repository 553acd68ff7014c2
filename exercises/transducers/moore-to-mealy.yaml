kind: convert
answer: mealy
title:
  en: From Moore to Mealy
  es: De Moore a Mealy
tags: [mealy, moore]
level: easy
generate:
  family: moore
