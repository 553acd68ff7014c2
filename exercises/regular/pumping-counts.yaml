kind: pumping
title: {en: "Pumping game: matching counts", es: "Juego del bombeo: cantidades relacionadas"}
tags: [pumping, non-regular]
level: easy
generate: {regular: 0}
