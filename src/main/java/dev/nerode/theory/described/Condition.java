package dev.nerode.theory.described;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;

/** A statement about a word, or about a pattern's numbers. */
public sealed interface Condition {
  /** Every part holds; true if there is none. */
  record All(List<Condition> parts) implements Condition {
    public All {
      parts = List.copyOf(parts);
    }
  }

  /** At least one option holds. */
  record Any(List<Condition> options) implements Condition {
    public Any {
      options = List.copyOf(options);
    }
  }

  /** The body does not hold. */
  record Not(Condition body) implements Condition {}

  /** A statement that is not made of others. */
  sealed interface Atom extends Condition {}

  /** A statement about one number. */
  sealed interface Arithmetic extends Atom {
    Expression subject();

    boolean holdsFor(BigInteger value);

    default boolean holdsWith(ToIntFunction<Expression.Quantity> values) {
      return holdsFor(subject().value(values));
    }
  }

  /** Its subject is the left side minus the right. */
  record Comparison(Expression left, Relation relation, Expression right) implements Arithmetic {
    @Override
    public Expression subject() {
      return new Expression.Operation(left, Expression.Operator.MINUS, right);
    }

    @Override
    public boolean holdsFor(BigInteger value) {
      return relation.holdsForSign(value.signum());
    }
  }

  /** The subject leaves that remainder, which is never negative. */
  record Remainder(Expression subject, int modulus, int remainder) implements Arithmetic {
    @Override
    public boolean holdsFor(BigInteger value) {
      return value.mod(BigInteger.valueOf(modulus)).intValue() == remainder;
    }
  }

  /** The subject, which is linear and so small, is a prime. */
  record Prime(Expression subject) implements Arithmetic {
    @Override
    public boolean holdsFor(BigInteger value) {
      long number = value.longValue();
      return number > 1
          && LongStream.rangeClosed(2, (long) Math.sqrt((double) number))
              .noneMatch(divisor -> number % divisor == 0);
    }
  }

  /** The word has that piece in that place. */
  record Piece(Place place, String piece) implements Atom {}

  /** The word has that symbol at a position from 1 up, or from -1 down if counted from the end. */
  record SymbolAt(int position, char symbol) implements Atom {}

  /** The word, read as a numeral, leaves that remainder. The empty word is 0. */
  record Value(int base, int modulus, int remainder) implements Atom {}

  /** Where in a word a piece stands. */
  enum Place {
    START,
    END,
    ANYWHERE
  }

  default boolean holds(Predicate<Atom> truth) {
    if (this instanceof All all) {
      return all.parts().stream().allMatch(part -> part.holds(truth));
    }
    if (this instanceof Any any) {
      return any.options().stream().anyMatch(option -> option.holds(truth));
    }
    return this instanceof Not not ? !not.body().holds(truth) : truth.test((Atom) this);
  }

  /** Its atoms, each once, from left to right. */
  default List<Atom> atoms() {
    if (this instanceof Atom atom) {
      return List.of(atom);
    }
    return children().stream().flatMap(child -> child.atoms().stream()).distinct().toList();
  }

  default List<Condition> children() {
    if (this instanceof All all) {
      return all.parts();
    }
    if (this instanceof Any any) {
      return any.options();
    }
    return this instanceof Not not ? List.of(not.body()) : List.of();
  }

  /** The same statement, flat, with {@link Not} only before atoms that are not comparisons. */
  default Condition simplified() {
    return simplified(false);
  }

  private Condition simplified(boolean negated) {
    if (this instanceof Not not) {
      return not.body().simplified(!negated);
    }
    if (negated && this instanceof Comparison is) {
      return new Comparison(is.left(), is.relation().negated(), is.right());
    }
    if (this instanceof Atom) {
      return negated ? new Not(this) : this;
    }
    boolean all = this instanceof All != negated;
    List<Condition> flat = new ArrayList<>();
    for (Condition child : children()) {
      Condition simple = child.simplified(negated);
      boolean sameSort = all ? simple instanceof All : simple instanceof Any;
      flat.addAll(sameSort ? simple.children() : List.of(simple));
    }
    if (flat.size() == 1) {
      return flat.get(0);
    }
    return all ? new All(flat) : new Any(flat);
  }
}
