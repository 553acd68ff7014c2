kind: pumping
title: {en: "Pumping game: regular or not?", es: "Juego del bombeo: ¿regular o no?"}
tags: [pumping, non-regular]
level: medium
generate: {}
