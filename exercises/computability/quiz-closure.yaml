kind: quiz
title: {en: Closure properties, es: Propiedades de cierre}
tags: [quiz, closure]
level: medium
generate: {}
questions:
  - ask: {en: Under which operations are the context-free languages closed?, es: "¿Para qué operaciones son cerrados los lenguajes independientes del contexto?"}
    options:
      - {en: union, es: unión}
      - {en: concatenation, es: concatenación}
      - {en: intersection, es: intersección}
      - {en: complement, es: complementación}
    answer: [a, b]
    why: {en: "aⁿbⁿcⁿ is an intersection of two of them, and complement with union would give intersection.", es: "aⁿbⁿcⁿ es intersección de dos de ellos, y la complementación junto con la unión daría la intersección."}
  - ask: {en: The intersection of a context-free language with a regular one is context-free., es: La intersección de un lenguaje independiente del contexto con uno regular es independiente del contexto.}
    answer: true
    why: {en: A pushdown automaton can run the DFA in its states., es: Un autómata de pila puede ejecutar el AFD en sus estados.}
  - ask: {en: The union of two languages that are not regular is never regular., es: La unión de dos lenguajes no regulares nunca es regular.}
    answer: false
    why: {en: Take a language and its complement., es: Basta tomar un lenguaje y su complementario.}
  - ask: {en: Which classes are closed under complement?, es: "¿Qué clases son cerradas para la complementación?"}
    options:
      - {en: the regular languages, es: los lenguajes regulares}
      - {en: the recursive languages, es: los lenguajes recursivos}
      - {en: the context-free languages, es: los lenguajes independientes del contexto}
      - {en: the recursively enumerable languages, es: los lenguajes recursivamente enumerables}
    answer: [a, b]
    why: {en: Swapping the answers works for a deterministic machine that always ends., es: Intercambiar las respuestas sirve en una máquina determinista que siempre termina.}
  - ask: {en: The union of infinitely many regular languages is always regular., es: La unión de infinitos lenguajes regulares siempre es regular.}
    answer: false
    why: {en: Every language is a union of single words., es: Todo lenguaje es unión de lenguajes de una sola palabra.}
  - ask: {en: The reversal of a regular language is regular., es: El inverso de un lenguaje regular es regular.}
    answer: true
    why: {en: "Turn every arrow round, and swap the start and accepting states.", es: "Se invierten todas las flechas y se intercambian los estados inicial y finales."}
  - ask: {en: "If L* is regular, L is regular.", es: "Si L* es regular, L es regular."}
    answer: false
    why: {en: "The words of a's whose length is a square have the star a*.", es: "El cierre de las palabras de aes cuya longitud es un cuadrado es a*."}
  - ask: {en: The recursively enumerable languages are closed under intersection., es: Los lenguajes recursivamente enumerables son cerrados para la intersección.}
    answer: true
    why: {en: Run one recognizer and then the other., es: Se ejecuta un reconocedor y después el otro.}
  - ask: {en: The deterministic context-free languages are closed under union., es: Los lenguajes independientes del contexto deterministas son cerrados para la unión.}
    answer: false
    why: {en: "aⁿbⁿ and aⁿb²ⁿ are each deterministic, and their union is not.", es: "aⁿbⁿ y aⁿb²ⁿ son deterministas, y su unión no lo es."}
  - ask: {en: The complement of a language that is not regular is not regular., es: El complementario de un lenguaje no regular no es regular.}
    answer: true
    why: {en: "Otherwise, complementing it again would give a regular language.", es: "Si lo fuera, al complementarlo de nuevo se obtendría un lenguaje regular."}
