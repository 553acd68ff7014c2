package dev.nerode.theory.unrestricted;

import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places a grammar in the Chomsky hierarchy (1959) by the form of its rules. */
public record Hierarchy(UnrestrictedGrammar grammar, Convention convention) {
  /** The most restricted type. */
  public static final int REGULAR = 3;

  /** Textbooks define the types in two ways, which give the same classes of languages. */
  public enum Convention {
    /** A → wB or A → w; A → α; no rule shortens. */
    BROAD,
    /** A → aB or A → a; A → γ; αAβ → αγβ. No γ is empty, and only S may vanish. */
    STRICT
  }

  /** The highest type that the grammar has. */
  public int type() {
    int type = REGULAR;
    while (!fit(grammar.rules(), type)) {
      type--;
    }
    return type;
  }

  /** Whether these rules of the grammar may stand together in a grammar of that type. */
  public boolean fit(List<Rule> rules, int type) {
    return switch (type) {
      case REGULAR ->
          rules.stream().allMatch(rule -> isLinear(rule, true))
              || rules.stream().allMatch(rule -> isLinear(rule, false));
      case 2 -> rules.stream().allMatch(this::isContextFree);
      case 1 -> rules.stream().allMatch(this::isContextSensitive);
      default -> true;
    };
  }

  /**
   * Whether the rules show that the grammar lacks that type: each does so alone, or they are two
   * that clash.
   */
  public boolean refute(List<Rule> rules, int type) {
    long misfits = rules.stream().filter(rule -> !fit(List.of(rule), type)).count();
    return !fit(rules, type) && (misfits == rules.size() || (misfits == 0 && rules.size() == 2));
  }

  /** The first rule that refutes the type, or else two that clash; none if it has the type. */
  public List<Rule> witness(int type) {
    List<Rule> rules = grammar.rules();
    return Stream.concat(
            rules.stream().map(List::of),
            rules.stream().flatMap(first -> rules.stream().map(second -> List.of(first, second))))
        .filter(some -> !fit(some, type))
        .findFirst()
        .orElse(List.of());
  }

  /** Whether the rule is right-linear, or else left-linear. */
  public boolean isLinear(Rule rule, boolean toTheRight) {
    List<Symbol> rest = new ArrayList<>(rule.right());
    int end = toTheRight ? rest.size() - 1 : 0;
    if (!rest.isEmpty() && rest.get(end) instanceof Nonterminal) {
      rest.remove(end);
    }
    return isContextFree(rule)
        && rest.stream().noneMatch(Nonterminal.class::isInstance)
        && (convention == Convention.BROAD || rest.size() == 1 || rule.right().isEmpty());
  }

  private boolean isContextFree(Rule rule) {
    return rule.left().size() == 1
        && rule.left().get(0) instanceof Nonterminal
        && (convention == Convention.BROAD || !rule.right().isEmpty() || isOfStart(rule));
  }

  private boolean isContextSensitive(Rule rule) {
    List<Symbol> left = rule.left();
    List<Symbol> right = rule.right();
    if (right.size() < left.size()) {
      return isOfStart(rule)
          && grammar.rules().stream().noneMatch(other -> other.right().contains(grammar.start()));
    }
    int growth = right.size() - left.size();
    return convention == Convention.BROAD
        || IntStream.range(0, left.size())
            .anyMatch(
                at ->
                    left.get(at) instanceof Nonterminal
                        && left.subList(0, at).equals(right.subList(0, at))
                        && left.subList(at + 1, left.size())
                            .equals(right.subList(at + 1 + growth, right.size())));
  }

  private boolean isOfStart(Rule rule) {
    return rule.left().equals(List.of(grammar.start()));
  }
}
