kind: construct
answer: regex
title:
  en: An expression for block comments
  es: Una expresión para los comentarios de bloque
tags: [regex, scanner]
level: hard
description:
  en: "the block comments over `{a, s, x}`: a comment opens with `sa` and ends at the first `as` after those two symbols. Think of `s` as a slash, `a` as an asterisk and `x` as any other character"
  es: "los comentarios de bloque sobre `{a, s, x}`: un comentario se abre con `sa` y termina en el primer `as` posterior a esos dos símbolos. Piensa en `s` como una barra, en `a` como un asterisco y en `x` como cualquier otro carácter"
explanation:
  en: Inside a comment, a run of `a` must be followed by `x`, since an `s` would close it. The last run is followed by the closing `s`.
  es: Dentro de un comentario, a una racha de `a` debe seguirle una `x`, ya que una `s` lo cerraría. A la última racha le sigue la `s` de cierre.
reference: |
  type: regex
  alphabet: a s x
  sa(s+x+aa*x)*aa*s
examples:
  accept: [saas, saaas, sasxaxas]
  reject: [sas, saasas, saxasx]
