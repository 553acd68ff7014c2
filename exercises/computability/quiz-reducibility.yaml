kind: quiz
title: {en: Reductions, es: Reducciones}
tags: [quiz, reducibility]
level: hard
statement:
  en: "{task} A ≤ B means that a computable function maps the words of A into B and all other words outside B."
  es: "{task} A ≤ B significa que una función computable lleva las palabras de A a B y todas las demás fuera de B."
generate: {draw: 5}
questions:
  - ask: {en: "If A ≤ B and B is decidable, A is decidable.", es: "Si A ≤ B y B es decidible, A es decidible."}
    answer: true
    why: {en: Map the word and ask B's decider., es: Se transforma la palabra y se pregunta al decisor de B.}
  - ask: {en: "If A ≤ B and A is decidable, B is decidable.", es: "Si A ≤ B y A es decidible, B es decidible."}
    answer: false
    why: {en: Every decidable language reduces to the halting problem., es: Todo lenguaje decidible se reduce al problema de la parada.}
  - ask: {en: "H is the halting problem. To show that P is undecidable, it is enough to show:", es: "H es el problema de la parada. Para demostrar que P es indecidible basta demostrar:"}
    options: [H ≤ P, P ≤ H, P ⊆ H, H ⊆ P]
    answer: a
    why: {en: A decider for P would then decide H., es: Entonces un decisor de P decidiría H.}
  - ask: {en: "If A ≤ B, the complement of A reduces to the complement of B.", es: "Si A ≤ B, el complementario de A se reduce al complementario de B."}
    answer: true
    why: {en: The same function does it., es: Sirve la misma función.}
  - ask: {en: "If A ≤ B and B is regular, A is regular.", es: "Si A ≤ B y B es regular, A es regular."}
    answer: false
    why: {en: "The function may do all the work: aⁿbⁿ reduces to a language of one word.", es: "La función puede hacer todo el trabajo: aⁿbⁿ se reduce a un lenguaje de una sola palabra."}
  - ask: {en: "If A ≤ B and B ≤ C, then A ≤ C.", es: "Si A ≤ B y B ≤ C, entonces A ≤ C."}
    answer: true
    why: {en: Compose the two functions., es: Se componen las dos funciones.}
  - ask: {en: "A ≤ B, and A is not recursively enumerable. What follows?", es: "A ≤ B, y A no es recursivamente enumerable. ¿Qué se deduce?"}
    options:
      - {en: B is not recursively enumerable, es: B no es recursivamente enumerable}
      - {en: B is undecidable, es: B es indecidible}
      - {en: B's complement is recursively enumerable, es: el complementario de B es recursivamente enumerable}
      - {en: B is finite, es: B es finito}
    answer: [a, b]
    why: {en: "A recognizer for B would give one for A, and a decider is a recognizer.", es: "Un reconocedor de B daría uno de A, y todo decisor es un reconocedor."}
  - ask: {en: The halting problem reduces to its own complement., es: El problema de la parada se reduce a su propio complementario.}
    answer: false
    why: {en: "Its complement would reduce to it too, and so be recursively enumerable.", es: "Entonces su complementario también se reduciría a él, y sería recursivamente enumerable."}
  - ask: {en: Every recursively enumerable language reduces to the halting problem., es: Todo lenguaje recursivamente enumerable se reduce al problema de la parada.}
    answer: true
    why: {en: "Map w to (M, w), where M halts exactly on the language's words.", es: "Se transforma w en (M, w), donde M se detiene exactamente con las palabras del lenguaje."}
