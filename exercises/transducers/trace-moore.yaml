kind: trace
title: {en: The configurations of a Moore machine, es: Las configuraciones de una máquina de Moore}
tags: [trace, moore]
level: easy
generate:
  family: moore
