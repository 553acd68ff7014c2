kind: neurons
title: {en: A net with memory, es: Una red con memoria}
tags: [neurons, trace]
level: medium
ask: run
generate: {}
