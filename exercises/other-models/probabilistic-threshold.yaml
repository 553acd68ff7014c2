kind: probabilistic
title: {en: Acceptance above a threshold, es: Aceptación por encima de un umbral}
tags: [probabilistic, matrices, threshold]
level: medium
threshold: 1/2
generate: {}
