weeks:
  - title: {en: "Words and deterministic automata", es: "Palabras y autómatas deterministas"}
    exercises:
      - regular/words-of-dfa
      - regular/trace-dfa
      - regular/states-reachable
      - regular/dfa-ends-with
      - regular/dfa-two-counts
  - title: {en: "Designing and combining automata", es: "Diseño y combinación de autómatas"}
    exercises:
      - regular/dfa-forbidden-piece
      - regular/dfa-divisibility
      - regular/repair-dfa
      - regular/combine-intersection
      - regular/classify-automata
  - title: {en: "Nondeterminism", es: "No determinismo"}
    exercises:
      - regular/trace-nfa-delta
      - regular/nfa-from-the-end
      - regular/states-closures
      - regular/subsets-lazy
      - regular/nfa-to-dfa
  - title: {en: "Equivalence and minimization", es: "Equivalencia y minimización"}
    exercises:
      - regular/distinguish-dfas
      - regular/partition-dfa
      - regular/pair-table
      - regular/minimize-dfa
  - title: {en: "Regular expressions and scanners", es: "Expresiones regulares y analizadores léxicos"}
    exercises:
      - regular/words-of-regex
      - regular/regex-exact-count
      - regular/thompson
      - regular/positions-dfa
      - regular/tokenize-longest-match
  - title: {en: "From automata to expressions and grammars", es: "De los autómatas a las expresiones y las gramáticas"}
    exercises:
      - regular/equations-dfa
      - regular/dfa-to-regex
      - regular/dfa-to-right-linear
      - regular/left-linear-to-dfa
  - title: {en: "Mealy and Moore machines", es: "Máquinas de Mealy y de Moore"}
    exercises:
      - transducers/trace-mealy
      - transducers/sequence-detector
      - transducers/mealy-to-moore
      - transducers/minimize-mealy
  - title: {en: "The limits of regular languages", es: "Los límites de los lenguajes regulares"}
    exercises:
      - regular/combine-star
      - regular/combine-complement-nfa
      - regular/pumping-counts
      - regular/pumping-regular-or-not
  - title: {en: "Context-free grammars", es: "Gramáticas independientes del contexto"}
    exercises:
      - context-free/derive-leftmost
      - context-free/derive-tree
      - context-free/grammar-two-blocks
      - context-free/grammar-brackets
      - context-free/ambiguity-two-derivations
  - title: {en: "Normal forms", es: "Formas normales"}
    exercises:
      - context-free/clean-grammar
      - context-free/chomsky-form
      - context-free/greibach-form
      - parsing/cyk-table
  - title: {en: "Pushdown automata", es: "Autómatas de pila"}
    exercises:
      - context-free/trace-pda
      - context-free/pda-anbn
      - context-free/dpda-brackets
      - context-free/grammar-to-pda
      - context-free/final-state-to-empty-stack
  - title: {en: "Parsing", es: "Análisis sintáctico"}
    exercises:
      - parsing/first-and-follow
      - parsing/ll1-parse
      - parsing/lr1-item-sets
      - parsing/lr1-parse
  - title: {en: "Turing machines and the Chomsky hierarchy", es: "Máquinas de Turing y jerarquía de Chomsky"}
    exercises:
      - turing/trace-configurations
      - turing/two-blocks
      - turing/numeral-carry
      - other-models/derive-type-1
      - other-models/classify-grammars
  - title: {en: "Computability, complexity and other models", es: "Computabilidad, complejidad y otros modelos"}
    exercises:
      - computability/universal-machine
      - computability/quiz-decidability
      - computability/quiz-p-and-np
      - other-models/probabilistic-vector
      - other-models/neuron-table
