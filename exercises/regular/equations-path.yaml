kind: equations
title: {en: One step of Kleene's recurrence, es: Un paso de la recurrencia de Kleene}
tags: [dfa, regex, kleene]
level: medium
ask: path
generate: {}
