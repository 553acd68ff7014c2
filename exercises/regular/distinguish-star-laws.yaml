kind: distinguish
title: {en: True and false laws of the star, es: Leyes verdaderas y falsas de la estrella}
tags: [regex, equivalence]
level: easy
given: (a+b)*
others:
  - a*+b*
  - (a*b*)*
  - (a*b)*
  - a*(ba*)*
  - (ab+ba+a)*+b*
