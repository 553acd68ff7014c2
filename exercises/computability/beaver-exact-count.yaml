kind: busy-beaver
title: {en: A beaver that stops at the mark, es: Un castor que se detiene en la marca}
tags: [busy-beaver, halting]
level: hard
exactly: true
generate: {}
