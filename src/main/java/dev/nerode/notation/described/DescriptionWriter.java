package dev.nerode.notation.described;

import dev.nerode.text.Voice;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.described.Condition;
import dev.nerode.theory.described.Condition.All;
import dev.nerode.theory.described.Condition.Any;
import dev.nerode.theory.described.Condition.Arithmetic;
import dev.nerode.theory.described.Condition.Atom;
import dev.nerode.theory.described.Condition.Comparison;
import dev.nerode.theory.described.Condition.Not;
import dev.nerode.theory.described.Condition.Piece;
import dev.nerode.theory.described.Condition.Remainder;
import dev.nerode.theory.described.Condition.SymbolAt;
import dev.nerode.theory.described.Condition.Value;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.described.PatternLanguage;
import dev.nerode.theory.described.PropertyLanguage;
import dev.nerode.theory.described.Shape;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a described language so that {@link DescriptionReader} reads it back. */
public final class DescriptionWriter {
  private DescriptionWriter() {}

  public static String write(DescribedLanguage language, Voice voice) {
    List<String> lines = new ArrayList<>();
    lines.add("type: " + (language instanceof PatternLanguage ? "pattern" : "properties"));
    lines.add("alphabet: " + String.join(" ", language.alphabet().symbols().split("", 0)));
    if (language instanceof PatternLanguage pattern) {
      pattern.shapes().forEach(shape -> lines.add(shape(shape, language.alphabet(), voice)));
    } else {
      lines.addAll(conjuncts(((PropertyLanguage) language).condition()));
    }
    return String.join("\n", lines) + "\n";
  }

  private static String shape(Shape shape, Alphabet alphabet, Voice voice) {
    Set<String> conditions = new LinkedHashSet<>();
    for (Shape.Item item : shape.items()) {
      if (item instanceof Shape.AnyWord any && !any.over().equals(alphabet)) {
        conditions.add(
            any.over().asList().stream()
                .map(symbol -> Formulas.piece(symbol.toString()))
                .collect(Collectors.joining(", ", any.name() + " in {", "}*")));
      }
    }
    conditions.addAll(conjuncts(shape.condition()));
    return Formulas.TYPED.items(shape, voice)
        + (conditions.isEmpty() ? "" : " | " + String.join(", ", conditions));
  }

  private static List<String> conjuncts(Condition condition) {
    List<Condition> parts = condition instanceof All ? condition.children() : List.of(condition);
    return parts.stream().map(DescriptionWriter::condition).toList();
  }

  private static String condition(Condition condition) {
    if (condition instanceof Atom atom) {
      return atom(atom);
    }
    if (condition.children().isEmpty()) {
      return condition instanceof All ? "0 = 0" : "0 = 1";
    }
    return (condition instanceof Not ? "not " : "")
        + condition.children().stream()
            .map(
                child ->
                    child instanceof All || child instanceof Any
                        ? "(" + condition(child) + ")"
                        : condition(child))
            .collect(Collectors.joining(condition instanceof All ? " and " : " or "));
  }

  private static String atom(Atom atom) {
    if (atom instanceof Piece piece) {
      String verb =
          switch (piece.place()) {
            case START -> "starts with ";
            case END -> "ends with ";
            case ANYWHERE -> "contains ";
          };
      return verb + Formulas.piece(piece.piece());
    }
    if (atom instanceof SymbolAt at) {
      String side = at.position() < 0 ? " from the end" : "";
      return "symbol " + Math.abs(at.position()) + side + " is " + Formulas.piece("" + at.symbol());
    }
    if (atom instanceof Value value) {
      return "value mod " + value.modulus() + " = " + value.remainder();
    }
    if (atom instanceof Comparison comparison) {
      return Formulas.TYPED.comparison(comparison);
    }
    String subject = Formulas.TYPED.expression(((Arithmetic) atom).subject());
    return atom instanceof Remainder test
        ? subject + " mod " + test.modulus() + " = " + test.remainder()
        : subject + " is prime";
  }
}
