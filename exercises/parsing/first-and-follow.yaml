kind: ll1
title:
  en: FIRST and FOLLOW
  es: PRIMEROS y SIGUIENTES
tags: [first-follow, ll1]
level: medium
ask: [first, follow]
generate: {}
