kind: neurons
title: {en: A function that needs a net, es: Una función que necesita una red}
tags: [neurons, threshold]
level: hard
ask: build
generate: {}
