kind: pair-table
title: {en: A word for each distinguishable pair, es: Una palabra para cada par distinguible}
tags: [dfa, minimization]
level: easy
marks: word
generate: {}
