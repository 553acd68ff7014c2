kind: pumping
title: {en: "Pumping game: deceptive languages", es: "Juego del bombeo: lenguajes engañosos"}
tags: [pumping, non-regular]
level: hard
generate: {regular: 40}
