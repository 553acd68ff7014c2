kind: neurons
title: {en: Table of a net of cells, es: Tabla de una red de células}
tags: [neurons, truth-table]
level: medium
ask: table
generate: {}
