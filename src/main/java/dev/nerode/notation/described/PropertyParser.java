package dev.nerode.notation.described;

import dev.nerode.notation.UnreadableInput;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.described.Condition;
import dev.nerode.theory.described.Condition.Not;
import dev.nerode.theory.described.Condition.Piece;
import dev.nerode.theory.described.Condition.Place;
import dev.nerode.theory.described.Condition.SymbolAt;
import dev.nerode.theory.described.Condition.Value;
import dev.nerode.theory.described.Expression;
import java.util.Optional;

/** Reads one line of properties. */
final class PropertyParser extends ConditionParser {
  private static final int FURTHEST_FROM_END = 12;

  private final Alphabet declared;

  PropertyParser(Cursor cursor, Alphabet declared) {
    super(cursor);
    this.declared = declared;
  }

  @Override
  Optional<Expression> quantity() {
    if (cursor.takes("length", "|w|")) {
      return Optional.of(new Expression.Length());
    }
    if (!cursor.takes("count")) {
      return Optional.empty();
    }
    cursor.expect("(");
    Expression count = new Expression.Count(piece());
    cursor.expect(")");
    return Optional.of(count);
  }

  @Override
  Optional<Condition> statement() {
    if (cursor.takes("starts with", "start with", "begins with", "begin with")) {
      return Optional.of(new Piece(Place.START, piece()));
    }
    if (cursor.takes("ends with", "end with", "ends in", "end in")) {
      return Optional.of(new Piece(Place.END, piece()));
    }
    if (cursor.takes("contains", "contain")) {
      return Optional.of(new Piece(Place.ANYWHERE, piece()));
    }
    if (cursor.takes("symbol")) {
      return Optional.of(symbolAt());
    }
    return cursor.takes("value") ? Optional.of(value()) : Optional.empty();
  }

  @Override
  void check(Expression subject) {
    requireLinear(subject);
  }

  @Override
  UnreadableInput noOperand() {
    return cursor.fault("expected-property");
  }

  private Condition symbolAt() {
    int position = cursor.number(1, LARGEST);
    boolean fromEnd = cursor.takes("from the end");
    if (fromEnd && position > FURTHEST_FROM_END) {
      throw cursor.fault("number-range", 1, FURTHEST_FROM_END);
    }
    cursor.expect("is");
    boolean negated = cursor.takes("not");
    String symbol = piece();
    if (symbol.length() != 1) {
      throw cursor.fault("one-symbol", symbol);
    }
    Condition test = new SymbolAt(fromEnd ? -position : position, symbol.charAt(0));
    return negated ? new Not(test) : test;
  }

  private Condition value() {
    if (!declared.asList().stream().allMatch(Cursor::isDigit)) {
      throw cursor.fault("value-digits");
    }
    int base = Math.max(2, declared.symbol(declared.size() - 1) - '0' + 1);
    return remainder((modulus, rest) -> new Value(base, modulus, rest))
        .orElseThrow(() -> cursor.fault("expected", "mod"));
  }

  private String piece() {
    char quote = cursor.peek();
    boolean quoted = "\"'`".indexOf(quote) >= 0 && cursor.takes(String.valueOf(quote));
    String piece = cursor.run(next -> quoted ? next != quote : " (),;".indexOf(next) < 0);
    if (quoted) {
      cursor.expect(String.valueOf(quote));
    }
    if (piece.isEmpty() || piece.equals("ε") || piece.equals("λ")) {
      throw cursor.fault("expected-word");
    }
    for (char symbol : Alphabet.of(piece).asList()) {
      if (!declared.contains(symbol)) {
        throw cursor.unknownSymbol(symbol);
      }
    }
    return piece;
  }
}
