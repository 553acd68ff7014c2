kind: construct
title: {en: "Guessing the middle, with two tapes", es: "Adivinar el centro, con dos cintas"}
tags: [nondeterminism, several-tapes]
level: hard
answer: tm
maxTapes: 2
maxStates: 5
statement:
  en: "{task} It may be nondeterministic."
  es: "{task} Puede ser no determinista."
reference: |
  type: pattern
  alphabet: a b
  w w
explanation:
  en: Copy the input to the second tape, and at some point guess that the first half has ended. Rewind the second tape, and compare it with the rest of the input. Only the right guess lets both end together.
  es: Se copia la entrada en la segunda cinta y, en algún momento, se supone que ha terminado la primera mitad. Se rebobina la segunda cinta y se compara con el resto de la entrada. Solo con la elección correcta terminan las dos a la vez.
solution: |
  tapes: 2
  start: copy
  accept: yes
  copy, a _ -> copy, a a, R R
  copy, b _ -> copy, b b, R R
  copy, a _ -> back, a _, S L
  copy, b _ -> back, b _, S L
  copy, _ _ -> back, _ _, S L
  back, a a -> back, a a, S L
  back, a b -> back, a b, S L
  back, b a -> back, b a, S L
  back, b b -> back, b b, S L
  back, a _ -> match, a _, S R
  back, b _ -> match, b _, S R
  back, _ _ -> yes, _ _, S S
  match, a a -> match, a a, R R
  match, b b -> match, b b, R R
  match, _ _ -> yes, _ _, S S
