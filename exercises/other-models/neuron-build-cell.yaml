kind: neurons
title: {en: One cell for a function, es: Una célula para una función}
tags: [neurons, threshold]
level: easy
ask: build
generate: {}
