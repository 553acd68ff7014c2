kind: states
title: {en: Closures under empty moves, es: Clausuras por transiciones vacías}
tags: [nfa, lambda-closure]
level: medium
ask: closures
generate: {}
