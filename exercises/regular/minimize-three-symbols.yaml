kind: minimize
title:
  en: Minimize a DFA with unreachable states
  es: Minimiza un AFD con estados inaccesibles
tags: [dfa, minimization, reachability]
level: hard
generate:
  family: dfa-to-minimize
  alphabet: a b c
  classes: 5
  copies: 2..3
  unreachable: 2
  rounds: 3
