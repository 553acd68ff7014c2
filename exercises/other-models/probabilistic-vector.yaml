kind: probabilistic
title: {en: State vector of a probabilistic automaton, es: Vector de estados de un autómata probabilístico}
tags: [probabilistic, matrices]
level: easy
generate: {}
