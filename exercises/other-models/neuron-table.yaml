kind: neurons
title: {en: Table of a McCulloch–Pitts cell, es: Tabla de una célula de McCulloch–Pitts}
tags: [neurons, truth-table]
level: easy
ask: table
generate: {}
