kind: probabilistic
title: {en: An uncertain start state, es: Un estado inicial incierto}
tags: [probabilistic, matrices]
level: hard
generate: {}
