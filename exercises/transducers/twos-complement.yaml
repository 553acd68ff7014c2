kind: construct
answer: mealy
title:
  en: The two's complement
  es: El complemento a dos
tags: [mealy, design]
level: easy
maxStates: 2
description:
  en: the two's complement of a binary number, read and written with its least significant bit first. For example, on `00110` it writes `00101`
  es: el complemento a dos de un número binario, que se lee y se escribe empezando por el bit menos significativo. Por ejemplo, con `00110` escribe `00101`
explanation:
  en: Flipping every bit and adding one comes to copying the bits up to the first `1`, that one included, and flipping the rest.
  es: Invertir todos los bits y sumar uno equivale a copiar los bits hasta el primer `1`, incluido, e invertir los demás.
reference: |
  type: mealy
  alphabet: 0 1
  start: copy
  copy, 0 -> copy / 0
  copy, 1 -> flip / 1
  flip, 0 -> flip / 1
  flip, 1 -> flip / 0
examples:
  outputs: {"00110": "00101", "1000": "1111"}
