kind: states
title: {en: "Reachable, sink and generator states", es: "Estados accesibles, sumidero y generadores"}
tags: [dfa, reachability]
level: medium
generate: {}
