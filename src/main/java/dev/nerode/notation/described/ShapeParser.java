package dev.nerode.notation.described;

import dev.nerode.notation.UnreadableInput;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.described.Condition;
import dev.nerode.theory.described.Expression;
import dev.nerode.theory.described.Expression.Constant;
import dev.nerode.theory.described.Expression.LengthOf;
import dev.nerode.theory.described.Expression.Variable;
import dev.nerode.theory.described.Relation;
import dev.nerode.theory.described.Shape;
import dev.nerode.theory.described.Shape.AnyWord;
import dev.nerode.theory.described.Shape.Item;
import dev.nerode.theory.described.Shape.Repeat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one line of a pattern. The letters u to z are words unless the alphabet has them. */
final class ShapeParser extends ConditionParser {
  private static final String RESERVED = "^|(){}*+,:;\"";
  private static final Expression ONCE = new Constant(1);

  private final @Nullable Alphabet declared;
  private final StringBuilder used;
  private final Map<Character, Alphabet> ranges = new HashMap<>();
  private final List<Condition> notEmpty = new ArrayList<>();

  /** The symbols that the line mentions are added to {@code used}. */
  ShapeParser(Cursor cursor, @Nullable Alphabet declared, StringBuilder used) {
    super(cursor);
    this.declared = declared;
    this.used = used;
  }

  Shape shape() {
    boolean braced = cursor.takes("{");
    List<Item> items = new ArrayList<>();
    do {
      item().ifPresent(item -> add(items, item));
    } while ("\0|:}".indexOf(cursor.peek()) < 0);
    List<Condition> parts =
        new ArrayList<>(cursor.takes("|", ":") ? List.of(conditions()) : List.of());
    if (braced) {
      cursor.expect("}");
    }
    cursor.expectEnd();
    parts.addAll(notEmpty);
    items.replaceAll(item -> item instanceof AnyWord any ? withRange(any) : item);
    Shape shape = new Shape(items, new Condition.All(parts).simplified());
    if (!shape.unbounded().isEmpty()) {
      throw cursor.fault("unbounded", Formulas.TYPED.expression(shape.unbounded().get(0)));
    }
    return shape;
  }

  @Override
  Optional<Expression> quantity() {
    if (cursor.peek() == '|' && isWord(cursor.adjacent(1)) && cursor.adjacent(2) == '|') {
      cursor.take();
      Expression length = new LengthOf(cursor.take());
      cursor.take();
      return Optional.of(length);
    }
    boolean alone = Character.isLetter(cursor.peek()) && !Character.isLetter(cursor.adjacent(1));
    return alone ? Optional.of(new Variable(cursor.take())) : Optional.empty();
  }

  /** {@code u, v in {a, b}*}, which sets where the words range and is otherwise true. */
  @Override
  Optional<Condition> statement() {
    int mark = cursor.mark();
    List<Character> names = new ArrayList<>();
    while (isWord(cursor.peek()) && !Character.isLetter(cursor.adjacent(1))) {
      names.add(cursor.take());
      if (cursor.takes("in", "∈")) {
        range(names);
        return Optional.of(new Condition.All(List.of()));
      }
      cursor.takes(",");
    }
    cursor.backTo(mark);
    return Optional.empty();
  }

  @Override
  void check(Expression subject) {}

  @Override
  UnreadableInput noOperand() {
    return cursor.fault("expected-quantity");
  }

  private void range(List<Character> names) {
    cursor.expect("{");
    StringBuilder symbols = new StringBuilder();
    do {
      symbols.append(symbols());
      cursor.takes(",");
    } while (!cursor.takes("}"));
    boolean oneOrMore = cursor.takes("+", "^+", "^(+)");
    if (!oneOrMore && !cursor.takes("^*")) {
      cursor.expect("*");
    }
    for (char name : names) {
      ranges.put(name, Alphabet.of(symbols.toString()));
      if (oneOrMore) {
        notEmpty.add(new Condition.Comparison(new LengthOf(name), Relation.AT_LEAST, ONCE));
      }
    }
  }

  private AnyWord withRange(AnyWord word) {
    Alphabet over = ranges.getOrDefault(word.name(), word.over());
    if (over.size() == 0) {
      throw cursor.fault("no-range", word.name());
    }
    return new AnyWord(word.name(), over, word.reversed());
  }

  private Optional<Item> item() {
    if (cursor.peek() == 'ε' || cursor.peek() == 'λ') {
      cursor.take();
      return Optional.empty();
    }
    if (isWord(cursor.peek())) {
      char name = cursor.take();
      boolean reversed = cursor.takes("^(R)", "^{R}") || takesReversal();
      if (cursor.peek() == '^') {
        throw cursor.fault("word-power", name);
      }
      return Optional.of(
          new AnyWord(name, declared == null ? Alphabet.of("") : declared, reversed));
    }
    String text = cursor.takes("(") ? group() : symbols();
    return Optional.of(new Repeat(text, cursor.takes("^") ? exponent() : ONCE));
  }

  private boolean takesReversal() {
    boolean found = cursor.peek() == '^' && Character.toUpperCase(cursor.adjacent(1)) == 'R';
    cursor.backTo(cursor.mark() + (found ? 2 : 0));
    return found;
  }

  private String group() {
    StringBuilder text = new StringBuilder();
    do {
      if (cursor.peek() == '^' || isWord(cursor.peek())) {
        throw cursor.fault("plain-group");
      }
      text.append(symbols());
    } while (!cursor.takes(")"));
    return text.toString();
  }

  /** One symbol, or several within quotes. */
  private String symbols() {
    String text;
    if (cursor.takes("\"")) {
      text = cursor.run(next -> next != '"');
      cursor.expect("\"");
    } else {
      text = cursor.peek() == 0 || RESERVED.indexOf(cursor.peek()) >= 0 ? "" : "" + cursor.take();
    }
    if (text.isEmpty()) {
      throw cursor.fault("expected-symbol");
    }
    for (char symbol : Alphabet.of(text).asList()) {
      if (declared != null && !declared.contains(symbol)) {
        throw cursor.unknownSymbol(symbol);
      }
    }
    used.append(text);
    return text;
  }

  /** Without brackets, a letter, a number, or a number and then a letter from i to t. */
  private Expression exponent() {
    if (Character.isLetter(cursor.peek())) {
      return new Variable(cursor.take());
    }
    boolean bare = cursor.atNumber();
    Expression first = operand();
    char next = cursor.adjacent(0);
    boolean isFactor =
        bare && next >= 'i' && next <= 't' && (declared == null || !declared.contains(next));
    return isFactor
        ? new Expression.Operation(first, Expression.Operator.TIMES, new Variable(cursor.take()))
        : first;
  }

  private boolean isWord(char letter) {
    return letter >= 'u' && letter <= 'z' && (declared == null || !declared.contains(letter));
  }

  /** Symbols that stand once, side by side, make one item. */
  private static void add(List<Item> items, Item item) {
    if (!items.isEmpty()
        && items.get(items.size() - 1) instanceof Repeat last
        && item instanceof Repeat next
        && last.times().equals(ONCE)
        && next.times().equals(ONCE)) {
      items.set(items.size() - 1, new Repeat(last.text() + next.text(), ONCE));
    } else {
      items.add(item);
    }
  }

  /** Whether a symbol must be quoted to be read as one. */
  static boolean needsQuotes(String text) {
    return text.chars().anyMatch(symbol -> RESERVED.indexOf(symbol) >= 0 || symbol == '#');
  }
}
