kind: quiz
title: {en: What can be decided, es: Qué se puede decidir}
tags: [quiz, decidability]
level: medium
generate: {}
questions:
  - ask: {en: It is decidable whether two DFAs accept the same language., es: Es decidible si dos AFD aceptan el mismo lenguaje.}
    answer: true
    why: {en: Search their product for a reachable pair of which only one state accepts., es: Basta buscar en su producto un par accesible en el que solo un estado sea final.}
  - ask: {en: It is decidable whether two context-free grammars generate the same language., es: Es decidible si dos gramáticas independientes del contexto generan el mismo lenguaje.}
    answer: false
    why: {en: Post's correspondence problem reduces to its complement., es: El problema de correspondencia de Post se reduce a su complementario.}
  - ask: {en: Which of these questions about a context-free grammar G are decidable?, es: "¿Cuáles de estas preguntas sobre una gramática independiente del contexto G son decidibles?"}
    options:
      - {en: Is L(G) empty?, es: "¿Es L(G) vacío?"}
      - {en: Is L(G) finite?, es: "¿Es L(G) finito?"}
      - {en: Is G ambiguous?, es: "¿Es G ambigua?"}
      - {en: Does G generate every word over its alphabet?, es: "¿Genera G todas las palabras de su alfabeto?"}
    answer: [a, b]
    why: {en: "Cleaning the grammar settles emptiness, and a cycle in its normal form settles finiteness. The other two would decide Post's problem.", es: "Limpiar la gramática decide si es vacío, y buscar un ciclo en su forma normal decide si es finito. Las otras dos permitirían decidir el problema de Post."}
  - ask: {en: "If a language and its complement are both recursively enumerable, the language is recursive.", es: "Si un lenguaje y su complementario son recursivamente enumerables, el lenguaje es recursivo."}
    answer: true
    why: {en: Run both recognizers in turns; one of them must accept., es: Se ejecutan los dos reconocedores por turnos; uno de ellos acabará aceptando.}
  - ask: {en: It is decidable whether a linear bounded automaton accepts a given word., es: Es decidible si un autómata linealmente acotado acepta una palabra dada.}
    answer: true
    why: {en: It has finitely many configurations on that word., es: Con esa palabra solo tiene un número finito de configuraciones.}
  - ask: {en: Every subset of a recursive language is recursive., es: Todo subconjunto de un lenguaje recursivo es recursivo.}
    answer: false
    why: {en: "Σ* is recursive, and every language is a subset of it.", es: "Σ* es recursivo, y todo lenguaje es subconjunto suyo."}
  - ask: {en: Which of these questions about a Turing machine M is decidable?, es: "¿Cuál de estas preguntas sobre una máquina de Turing M es decidible?"}
    options:
      - {en: Does M have more than 20 states?, es: "¿Tiene M más de 20 estados?"}
      - {en: Is L(M) regular?, es: "¿Es L(M) regular?"}
      - {en: Does M accept the empty word?, es: "¿Acepta M la palabra vacía?"}
      - {en: Is L(M) finite?, es: "¿Es L(M) finito?"}
    answer: a
    why: {en: "The others are non-trivial properties of the language, so Rice's theorem applies.", es: "Las demás son propiedades no triviales del lenguaje, así que se aplica el teorema de Rice."}
  - ask: {en: Some languages are accepted by no Turing machine., es: Hay lenguajes que ninguna máquina de Turing acepta.}
    answer: true
    why: {en: There are countably many machines and uncountably many languages., es: "El conjunto de las máquinas es numerable, y el de los lenguajes no."}
  - ask: {en: Nondeterministic Turing machines accept more languages than deterministic ones., es: Las máquinas de Turing no deterministas aceptan más lenguajes que las deterministas.}
    answer: false
    why: {en: A deterministic machine can search all branches breadth first., es: Una máquina determinista puede recorrer todas las ramas en anchura.}
  - ask: {en: Every finite language is recursive., es: Todo lenguaje finito es recursivo.}
    answer: true
    why: {en: "It is even regular, whether or not we know its words.", es: "Es incluso regular, conozcamos o no sus palabras."}
