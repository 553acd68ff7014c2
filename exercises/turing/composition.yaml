kind: construct
title: {en: One machine after another, es: Una máquina tras otra}
tags: [function, composition]
level: medium
answer: tm
maxTapes: 1
generate:
  family: composed-machines
