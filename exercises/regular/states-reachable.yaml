kind: states
title: {en: Reachable states, es: Estados accesibles}
tags: [dfa, reachability]
level: easy
ask: reachable
generate: {}
