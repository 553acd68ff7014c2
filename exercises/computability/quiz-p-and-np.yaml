kind: quiz
title: {en: P against NP, es: P frente a NP}
tags: [quiz, complexity]
level: medium
generate: {}
questions:
  - ask: {en: Every problem in P is in NP., es: Todo problema de P está en NP.}
    answer: true
    why: {en: A deterministic machine is a nondeterministic one with no choices., es: Una máquina determinista es una no determinista sin alternativas.}
  - ask: {en: "NP is the class of the problems that:", es: "NP es la clase de los problemas que:"}
    options:
      - {en: a nondeterministic machine decides in polynomial time, es: una máquina no determinista decide en tiempo polinómico}
      - {en: no machine decides in polynomial time, es: ninguna máquina decide en tiempo polinómico}
      - {en: no machine decides at all, es: ninguna máquina decide}
      - {en: a finite automaton decides, es: un autómata finito decide}
    answer: a
    why: {en: "The N stands for nondeterministic: a yes has a certificate that is quick to check.", es: "La N significa no determinista: cada sí tiene un certificado que se comprueba deprisa."}
  - ask: {en: "If one NP-complete problem is in P, then P = NP.", es: "Si un problema NP-completo está en P, entonces P = NP."}
    answer: true
    why: {en: Every problem in NP reduces to it in polynomial time., es: Todo problema de NP se reduce a él en tiempo polinómico.}
  - ask: {en: Some problems in NP are undecidable., es: Algunos problemas de NP son indecidibles.}
    answer: false
    why: {en: One can try every certificate., es: Se pueden probar todos los certificados.}
  - ask: {en: Which of these problems are known to be in P?, es: "¿De cuáles de estos problemas se sabe que están en P?"}
    options:
      - {en: whether a graph has a path between two given vertices, es: si un grafo tiene un camino entre dos vértices dados}
      - {en: whether a grammar in Chomsky normal form generates a word, es: si una gramática en forma normal de Chomsky genera una palabra}
      - {en: whether a Boolean formula is satisfiable, es: si una fórmula booleana es satisfacible}
      - {en: whether a graph has a Hamiltonian cycle, es: si un grafo tiene un ciclo hamiltoniano}
    answer: [a, b]
    why: {en: Graph search and CYK take polynomial time. The other two are NP-complete., es: La búsqueda en grafos y CYK llevan tiempo polinómico. Los otros dos son NP-completos.}
  - ask: {en: "X is in NP. To show that it is NP-complete, it is enough to give a polynomial reduction:", es: "X está en NP. Para demostrar que es NP-completo basta dar una reducción polinómica:"}
    options:
      - {en: from SAT to X, es: de SAT a X}
      - {en: from X to SAT, es: de X a SAT}
      - {en: from a problem in P to X, es: de un problema de P a X}
      - {en: from X to the halting problem, es: de X al problema de la parada}
    answer: a
    why: {en: "Every problem in NP reduces to SAT, and reductions compose.", es: "Todo problema de NP se reduce a SAT, y las reducciones se componen."}
  - ask: {en: P is closed under complement., es: P es cerrada para la complementación.}
    answer: true
    why: {en: Swap the decider's answers., es: Se intercambian las respuestas del decisor.}
  - ask: {en: Every NP-hard problem is in NP., es: Todo problema NP-difícil está en NP.}
    answer: false
    why: {en: The halting problem is NP-hard and undecidable., es: El problema de la parada es NP-difícil e indecidible.}
  - ask: {en: Turing machines with two tapes decide more problems in polynomial time than those with one., es: Las máquinas de Turing de dos cintas deciden más problemas en tiempo polinómico que las de una.}
    answer: false
    why: {en: One tape simulates two in at most the square of the time., es: Una cinta simula dos en un tiempo a lo sumo cuadrático.}
