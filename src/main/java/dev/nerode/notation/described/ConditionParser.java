package dev.nerode.notation.described;

import dev.nerode.notation.UnreadableInput;
import dev.nerode.theory.described.Condition;
import dev.nerode.theory.described.Condition.All;
import dev.nerode.theory.described.Condition.Any;
import dev.nerode.theory.described.Condition.Arithmetic;
import dev.nerode.theory.described.Condition.Comparison;
import dev.nerode.theory.described.Condition.Not;
import dev.nerode.theory.described.Condition.Prime;
import dev.nerode.theory.described.Condition.Remainder;
import dev.nerode.theory.described.Expression;
import dev.nerode.theory.described.Expression.Constant;
import dev.nerode.theory.described.Expression.Operation;
import dev.nerode.theory.described.Expression.Operator;
import dev.nerode.theory.described.Linear;
import dev.nerode.theory.described.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Arithmetic and logic, which properties and patterns share. From loosest: comma, or, and, not. */
abstract class ConditionParser {
  static final int LARGEST = 1000;

  final Cursor cursor;

  ConditionParser(Cursor cursor) {
    this.cursor = cursor;
  }

  /** A quantity, if one stands next. */
  abstract Optional<Expression> quantity();

  /** A statement of this notation's own, if one stands next. */
  abstract Optional<Condition> statement();

  /** Refuses arithmetic that this notation cannot have. */
  abstract void check(Expression subject);

  Condition conditions() {
    return joined(this::alternatives, All::new, ",", ";");
  }

  private Condition alternatives() {
    return joined(
        () -> joined(this::negation, All::new, "and", "∧", "&&", "&"), Any::new, "or", "∨");
  }

  private Condition joined(
      Supplier<Condition> part, Function<List<Condition>, Condition> join, String... signs) {
    List<Condition> parts = new ArrayList<>();
    do {
      parts.add(part.get());
    } while (cursor.takes(signs));
    return parts.size() == 1 ? parts.get(0) : join.apply(parts);
  }

  private Condition negation() {
    if (cursor.takes("not", "¬", "does not")) {
      return new Not(cursor.nested(this::negation));
    }
    if (cursor.peek() == '(' && !opensArithmetic()) {
      cursor.take();
      Condition inside = cursor.nested(this::conditions);
      cursor.expect(")");
      return inside;
    }
    return statement().orElseGet(this::arithmetic);
  }

  private boolean opensArithmetic() {
    int mark = cursor.mark();
    try {
      operand();
      return true;
    } catch (UnreadableInput e) {
      return false;
    } finally {
      cursor.backTo(mark);
    }
  }

  /** In {@code n, m >= 1} the test is of each subject. */
  private Condition arithmetic() {
    List<Expression> subjects = new ArrayList<>();
    do {
      subjects.add(sum());
    } while (cursor.takes(","));
    int mark = cursor.mark();
    List<Condition> tests = new ArrayList<>();
    for (Expression subject : subjects) {
      cursor.backTo(mark);
      tests.add(test(subject));
    }
    Condition all = tests.size() == 1 ? tests.get(0) : new All(tests);
    all.atoms().forEach(atom -> check(((Arithmetic) atom).subject()));
    return all;
  }

  private Condition test(Expression subject) {
    Optional<Condition> remainder =
        remainder((modulus, rest) -> new Remainder(subject, modulus, rest));
    if (remainder.isPresent()) {
      return remainder.get();
    }
    boolean composite = cursor.takes("is not prime");
    if (composite || cursor.takes("is prime", "prime")) {
      requireLinear(subject);
      return composite ? new Not(new Prime(subject)) : new Prime(subject);
    }
    List<Condition> chain = new ArrayList<>();
    Expression left = subject;
    for (Optional<Relation> relation = relation(); relation.isPresent(); relation = relation()) {
      Expression right = sum();
      chain.add(new Comparison(left, relation.get(), right));
      left = right;
    }
    if (chain.isEmpty()) {
      throw cursor.fault("expected-test");
    }
    return chain.size() == 1 ? chain.get(0) : new All(chain);
  }

  /** {@code is even}, {@code is odd}, or {@code mod 3 = 1}, if it stands next. */
  Optional<Condition> remainder(BiFunction<Integer, Integer, Condition> make) {
    boolean even = cursor.takes("is even", "even");
    if (even || cursor.takes("is odd", "odd")) {
      return Optional.of(make.apply(2, even ? 0 : 1));
    }
    if (!cursor.takes("mod", "%")) {
      return Optional.empty();
    }
    int modulus = cursor.number(2, LARGEST);
    boolean negated = cursor.takes("!=", "≠", "<>");
    if (!negated) {
      cursor.expect("=");
    }
    Condition test = make.apply(modulus, cursor.number(0, modulus - 1));
    return Optional.of(negated ? new Not(test) : test);
  }

  void requireLinear(Expression subject) {
    if (Linear.of(subject).isEmpty()) {
      throw cursor.fault("not-linear");
    }
  }

  private Optional<Relation> relation() {
    for (Map.Entry<Relation, List<String>> signs : Signs.RELATIONS) {
      if (cursor.takes(signs.getValue().toArray(String[]::new))) {
        return Optional.of(signs.getKey());
      }
    }
    return Optional.empty();
  }

  Expression sum() {
    Expression sum = product();
    while (cursor.peek() == '+' || cursor.peek() == '-') {
      sum = new Operation(sum, cursor.take() == '+' ? Operator.PLUS : Operator.MINUS, product());
    }
    return sum;
  }

  private Expression product() {
    Expression product = power();
    while (cursor.takes("*", "·", "×") || (product instanceof Constant && atImplicitFactor())) {
      product = new Operation(product, Operator.TIMES, power());
    }
    return product;
  }

  private boolean atImplicitFactor() {
    int mark = cursor.mark();
    boolean found = cursor.peek() == '(' || quantity().isPresent();
    cursor.backTo(mark);
    return found;
  }

  private Expression power() {
    Expression base = operand();
    if (!cursor.takes("^")) {
      return base;
    }
    Expression exponent = operand();
    if (base instanceof Operation || exponent instanceof Operation) {
      throw cursor.fault("power");
    }
    return new Operation(base, Operator.POWER, exponent);
  }

  Expression operand() {
    if (cursor.atNumber()) {
      return new Constant(cursor.number(0, LARGEST));
    }
    boolean braced = cursor.takes("{");
    if (braced || cursor.takes("(")) {
      Expression inside = cursor.nested(this::sum);
      cursor.expect(braced ? "}" : ")");
      return inside;
    }
    return quantity().orElseThrow(this::noOperand);
  }

  abstract UnreadableInput noOperand();
}
