package dev.nerode.theory.regular;

import java.util.List;

/** The syntax tree of a regular expression. Unions and concatenations are flat, to stay shallow. */
public sealed interface Regex {
  /** The empty language. */
  record Nothing() implements Regex {}

  /** The language of the empty word alone. */
  record EmptyWord() implements Regex {}

  /** One symbol. */
  record Literal(char symbol) implements Regex {}

  /** Any one of two or more options. */
  record Union(List<Regex> options) implements Regex {
    public Union {
      options = List.copyOf(options);
    }
  }

  /** Two or more parts, one after another. */
  record Concat(List<Regex> parts) implements Regex {
    public Concat {
      parts = List.copyOf(parts);
    }
  }

  /** Zero or more repetitions. */
  record Star(Regex body) implements Regex {}

  /** One or more repetitions. */
  record Plus(Regex body) implements Regex {}
}
