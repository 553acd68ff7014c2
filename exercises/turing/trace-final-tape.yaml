kind: trace
title: {en: What a Turing machine leaves behind, es: Lo que deja una máquina de Turing}
tags: [trace, tm, function]
level: medium
ask: output
generate:
  family: tm
