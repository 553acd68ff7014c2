kind: tokenize
title: {en: The longest match, es: El prefijo más largo}
tags: [regex, scanner]
level: medium
generate: {}
