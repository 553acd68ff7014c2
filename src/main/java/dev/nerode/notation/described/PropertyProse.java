package dev.nerode.notation.described;

import dev.nerode.text.Text;
import dev.nerode.theory.described.Condition;
import dev.nerode.theory.described.Condition.Arithmetic;
import dev.nerode.theory.described.Condition.Atom;
import dev.nerode.theory.described.Condition.Comparison;
import dev.nerode.theory.described.Condition.Piece;
import dev.nerode.theory.described.Condition.Remainder;
import dev.nerode.theory.described.Condition.SymbolAt;
import dev.nerode.theory.described.Condition.Value;
import dev.nerode.theory.described.Expression.Constant;
import dev.nerode.theory.described.Expression.Count;
import dev.nerode.theory.described.Expression.Length;
import dev.nerode.theory.described.Expression.Quantity;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Says one property as what the words do: "end with `ab`", "have an even length". */
final class PropertyProse {
  private static final int ORDINALS = 5;

  private PropertyProse() {}

  static Text predicate(Atom atom, boolean negated) {
    String not = negated ? "-not" : "";
    if (atom instanceof Piece piece) {
      return Text.of("prose." + keyword(piece.place()) + not, piece.piece());
    }
    if (atom instanceof SymbolAt at) {
      return Text.of("prose.symbol-at" + not, at.symbol(), position(at.position()));
    }
    if (atom instanceof Value value) {
      return Text.of(
          "prose.value", value.base(), remainder(value.modulus(), value.remainder(), negated));
    }
    if (atom instanceof Comparison comparison) {
      return plainComparison(comparison)
          .orElse(Text.of("prose.satisfy", Formulas.PRINTED.comparison(comparison)));
    }
    return sorted((Arithmetic) atom, negated);
  }

  /** What a number is: "is even", "is not a multiple of 3". */
  static Text sort(Arithmetic test, boolean negated) {
    return test instanceof Remainder is
        ? remainder(is.modulus(), is.remainder(), negated)
        : Text.of(negated ? "prose.prime-not" : "prose.prime");
  }

  /** What a reader must be told to take the predicates in only one way. */
  static List<Text> notes(Condition condition) {
    Set<String> keys = new LinkedHashSet<>();
    for (Atom atom : condition.atoms()) {
      if (atom instanceof Value) {
        keys.add("prose.note-value");
      } else if (atom instanceof Arithmetic test) {
        boolean isFormula =
            test instanceof Comparison is
                ? plainComparison(is).isEmpty()
                : !(test.subject() instanceof Quantity);
        for (Quantity quantity : test.subject().quantities()) {
          if (isFormula) {
            keys.add(quantity instanceof Count ? "prose.note-count" : "prose.note-length");
          }
          if (quantity instanceof Count count && overlaps(count.piece())) {
            keys.add("prose.note-overlap");
          }
        }
      }
    }
    return keys.stream().map(Text::of).toList();
  }

  private static Text sorted(Arithmetic test, boolean negated) {
    String parity =
        test instanceof Remainder is && is.modulus() == 2
            ? ((is.remainder() == 0) != negated ? "-even" : "-odd")
            : "";
    if (test.subject() instanceof Count count) {
      return Text.of("prose.count" + parity, count.piece(), sort(test, negated));
    }
    return test.subject() instanceof Length
        ? Text.of("prose.length" + parity, sort(test, negated))
        : Text.of(
            "prose.such-that", Formulas.PRINTED.expression(test.subject()), sort(test, negated));
  }

  private static Text remainder(int modulus, int remainder, boolean negated) {
    if (modulus == 2) {
      return Text.of((remainder == 0) != negated ? "prose.even" : "prose.odd");
    }
    return Text.of(
        (remainder == 0 ? "prose.multiple" : "prose.remainder") + (negated ? "-not" : ""),
        modulus,
        remainder);
  }

  private static Optional<Text> plainComparison(Comparison is) {
    String relation = keyword(is.relation());
    if (is.left() instanceof Length && is.right() instanceof Constant number) {
      return Optional.of(Text.of("prose.length-" + relation, number.value()));
    }
    if (!(is.left() instanceof Count count)) {
      return Optional.empty();
    }
    if (is.right() instanceof Constant number) {
      return Optional.of(Text.of("prose.count-" + relation, count.piece(), times(number.value())));
    }
    return is.right() instanceof Count other
        ? Optional.of(Text.of("prose.against-" + relation, count.piece(), other.piece()))
        : Optional.empty();
  }

  private static Text times(int number) {
    return number == 1 || number == 2
        ? Text.of("prose.times-" + number)
        : Text.of("prose.times", number);
  }

  private static Text position(int position) {
    int number = Math.abs(position);
    if (position == -1) {
      return Text.of("prose.last");
    }
    Text counted =
        number <= ORDINALS
            ? Text.of("prose.position-" + number)
            : Text.of("prose.position", number);
    return position > 0 ? counted : Text.of("prose.from-end", counted);
  }

  private static boolean overlaps(String piece) {
    return IntStream.range(1, piece.length())
        .anyMatch(from -> piece.startsWith(piece.substring(from)));
  }

  private static String keyword(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
