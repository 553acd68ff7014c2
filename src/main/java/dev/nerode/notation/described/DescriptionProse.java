package dev.nerode.notation.described;

import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.described.Condition;
import dev.nerode.theory.described.Condition.All;
import dev.nerode.theory.described.Condition.Any;
import dev.nerode.theory.described.Condition.Arithmetic;
import dev.nerode.theory.described.Condition.Atom;
import dev.nerode.theory.described.Condition.Comparison;
import dev.nerode.theory.described.Condition.Not;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.described.Expression;
import dev.nerode.theory.described.Expression.Quantity;
import dev.nerode.theory.described.PatternLanguage;
import dev.nerode.theory.described.PropertyLanguage;
import dev.nerode.theory.described.Relation;
import dev.nerode.theory.described.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Says in words which language a description means. */
public final class DescriptionProse {
  private DescriptionProse() {}

  /**
   * A noun phrase, such as "the words over {a, b} that end with `ab`". Put it last in a sentence.
   */
  public static Text of(DescribedLanguage language) {
    if (language instanceof PatternLanguage pattern) {
      List<Text> shapes = pattern.shapes().stream().map(DescriptionProse::shape).toList();
      return shapes.stream()
          .reduce((first, next) -> Text.of("prose.together", first, next))
          .orElseThrow();
    }
    Condition condition = ((PropertyLanguage) language).condition().simplified();
    Text set = set(language.alphabet());
    Text phrase =
        needsNumbers(condition)
            ? Text.of(
                condition instanceof All ? "prose.meet-all" : "prose.meet-any",
                set,
                numbered(condition))
            : Text.of("prose.words-that", set, clause(condition, PropertyProse::predicate));
    List<Text> notes = PropertyProse.notes(condition);
    return notes.isEmpty() ? phrase : Text.of("prose.noted", phrase, Text.join("; ", notes));
  }

  /** In running text, "do not contain a or contain b" could be taken in two ways. */
  private static boolean needsNumbers(Condition condition) {
    List<Condition> parts = condition.children();
    return parts.stream().anyMatch(DescriptionProse::isCompound)
        || (condition instanceof Any
            && (parts.size() > 2 || parts.stream().anyMatch(Not.class::isInstance)));
  }

  private static Text numbered(Condition condition) {
    List<Condition> parts = condition.children();
    return Text.join(
        "; ",
        IntStream.range(0, parts.size())
            .mapToObj(
                at ->
                    Text.of(
                        "prose.numbered", at + 1, clause(parts.get(at), PropertyProse::predicate)))
            .toList());
  }

  private static Text shape(Shape shape) {
    List<Text> clauses = new ArrayList<>();
    Condition condition = shape.condition().simplified();
    List<Condition> parts =
        (condition instanceof All ? condition.children() : List.of(condition))
            .stream().filter(part -> !goesWithoutSaying(part)).toList();
    List<String> free =
        shape.quantities().stream()
            .filter(
                q ->
                    q instanceof Expression.Variable
                        && parts.stream().noneMatch(part -> hasLeast(part, q)))
            .map(Formulas.PRINTED::expression)
            .toList();
    if (!free.isEmpty()) {
      clauses.add(code(String.join(", ", free) + " ≥ 0"));
    }
    Set<Character> named = new HashSet<>();
    Set<Character> reversed = new HashSet<>();
    for (Shape.Item item : shape.items()) {
      if (item instanceof Shape.AnyWord any && named.add(any.name())) {
        clauses.add(Text.of("prose.any-word", any.name(), set(any.over())));
      }
      if (item instanceof Shape.AnyWord any && any.reversed() && reversed.add(any.name())) {
        clauses.add(Text.of("prose.reversed", any.name()));
      }
    }
    parts.forEach(part -> clauses.add(bracketed(part, DescriptionProse::test)));
    Text form = voice -> Formulas.PRINTED.items(shape, voice);
    if (clauses.isEmpty()) {
      return Text.of("prose.one-word", form);
    }
    return Text.of("prose.form", form, list(clauses, "prose.and"));
  }

  private static boolean goesWithoutSaying(Condition condition) {
    return condition instanceof Comparison is
        && is.left() instanceof Quantity
        && is.relation() == Relation.AT_LEAST
        && is.right().equals(new Expression.Constant(0));
  }

  /** Whether the condition says where the quantity begins, as {@code n ≥ 1} does. */
  private static boolean hasLeast(Condition condition, Quantity quantity) {
    return condition instanceof Comparison is
        && ((is.relation() == Relation.AT_LEAST || is.relation() == Relation.GREATER)
            ? is.left().equals(quantity) && is.right().isIncreasing() && !isEverNegative(is.right())
            : (is.relation() == Relation.AT_MOST || is.relation() == Relation.LESS)
                && is.right().equals(quantity)
                && is.left() instanceof Expression.Constant);
  }

  private static boolean isEverNegative(Expression increasing) {
    return increasing.value(any -> 0).signum() < 0;
  }

  private static Text test(Atom atom, boolean negated) {
    if (atom instanceof Comparison comparison) {
      return code(Formulas.PRINTED.comparison(comparison));
    }
    Arithmetic test = (Arithmetic) atom;
    return Text.of(
        "prose.subject",
        code(Formulas.PRINTED.expression(test.subject())),
        PropertyProse.sort(test, negated));
  }

  private static Text clause(Condition condition, BiFunction<Atom, Boolean, Text> say) {
    if (!isCompound(condition)) {
      return say.apply(condition.atoms().get(0), condition instanceof Not);
    }
    List<Text> parts = condition.children().stream().map(child -> bracketed(child, say)).toList();
    return list(parts, condition instanceof All ? "prose.and" : "prose.or");
  }

  private static Text bracketed(Condition condition, BiFunction<Atom, Boolean, Text> say) {
    Text clause = clause(condition, say);
    return isCompound(condition) ? voice -> "(" + clause.in(voice) + ")" : clause;
  }

  private static boolean isCompound(Condition condition) {
    return condition instanceof All || condition instanceof Any;
  }

  private static Text list(List<Text> parts, String lastLink) {
    if (parts.size() < 2) {
      return Text.join("", parts);
    }
    return Text.of(
        lastLink, Text.join(", ", parts.subList(0, parts.size() - 1)), parts.get(parts.size() - 1));
  }

  private static Text set(Alphabet alphabet) {
    return code(alphabet.inBraces());
  }

  static Text code(String notation) {
    return Text.literal("`" + notation + "`");
  }
}
