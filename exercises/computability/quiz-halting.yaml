kind: quiz
title: {en: The halting problem, es: El problema de la parada}
tags: [quiz, halting]
level: easy
generate: {}
questions:
  - ask: {en: "The set of pairs (M, w) such that M halts on w is:", es: "El conjunto de los pares (M, w) tales que M se detiene con w es:"}
    options:
      - {en: recursively enumerable but not recursive, es: recursivamente enumerable pero no recursivo}
      - {en: recursive, es: recursivo}
      - {en: not recursively enumerable, es: no recursivamente enumerable}
      - {en: context-free, es: independiente del contexto}
    answer: a
    why: {en: "Simulation confirms every run that halts, and diagonalization rules out a decider.", es: "La simulación confirma todo cómputo que se detiene, y la diagonalización descarta un decisor."}
  - ask: {en: It is decidable whether M halts on w within 1000 steps., es: Es decidible si M se detiene con w en 1000 pasos o menos.}
    answer: true
    why: {en: Simulate 1000 steps., es: Basta simular 1000 pasos.}
  - ask: {en: "The set of pairs (M, w) such that M does not halt on w is recursively enumerable.", es: "El conjunto de los pares (M, w) tales que M no se detiene con w es recursivamente enumerable."}
    answer: false
    why: {en: "With its complement also enumerable, halting would be decidable.", es: "Como su complementario también es enumerable, la parada sería decidible."}
  - ask: {en: A universal Turing machine halts on every input., es: Una máquina de Turing universal se detiene con cualquier entrada.}
    answer: false
    why: {en: It runs for ever when the machine that it simulates does., es: No se detiene cuando la máquina que simula no lo hace.}
  - ask: {en: It is decidable whether a Turing machine halts on the blank tape., es: Es decidible si una máquina de Turing se detiene con la cinta en blanco.}
    answer: false
    why: {en: A machine can first write any w and then act as M., es: Una máquina puede escribir primero cualquier w y actuar después como M.}
  - ask: {en: A deterministic Turing machine that never halts must repeat a configuration., es: Una máquina de Turing determinista que nunca se detiene tiene que repetir una configuración.}
    answer: false
    why: {en: It may keep writing on fresh cells., es: Puede seguir escribiendo en celdas nuevas.}
  - ask: {en: "Since halting is undecidable, no machine can be proved to halt on every input.", es: "Como la parada es indecidible, de ninguna máquina se puede demostrar que se detiene con toda entrada."}
    answer: false
    why: {en: No one method works for all machines; many single cases are easy., es: No hay un método que sirva para todas las máquinas; muchos casos concretos son fáciles.}
  - ask: {en: The most steps that a halting machine of n states can take on the blank tape is a computable function of n., es: "El máximo de pasos que puede dar con la cinta en blanco una máquina de n estados que se detiene es una función computable de n."}
    answer: false
    why: {en: "With that bound, a simulation would decide halting on the blank tape.", es: "Con esa cota, una simulación decidiría la parada con la cinta en blanco."}
  - ask: {en: It is decidable whether a deterministic machine that never leaves the cells of its input halts on w., es: Es decidible si una máquina determinista que nunca sale de las celdas de su entrada se detiene con w.}
    answer: true
    why: {en: It halts or repeats one of finitely many configurations., es: O se detiene o repite una de sus finitas configuraciones.}
