kind: derive
title:
  en: Two leftmost derivations of one word
  es: Dos derivaciones por la izquierda de una palabra
tags: [ambiguity, derivation]
level: medium
ambiguity: true
ask: leftmost
generate: {}
