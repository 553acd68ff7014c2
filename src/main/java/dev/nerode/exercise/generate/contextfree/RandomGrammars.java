package dev.nerode.exercise.generate.contextfree;

import dev.nerode.exercise.generate.Generators;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.GrammarForms;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.Symbol.Terminal;
import dev.nerode.theory.contextfree.WordTable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Random grammars whose languages are worth working with. */
public final class RandomGrammars {
  private static final String NAMES = "SABCDEFG";

  private RandomGrammars() {}

  /**
   * A grammar with that many nonterminals (at most 8), without λ-rules, unit rules or useless
   * symbols, with recursion and with enough short members.
   */
  public static Grammar clean(
      Alphabet alphabet, int nonterminals, SeededRandom random, Budget budget) {
    return Generators.firstGood(
        budget,
        () -> draw(alphabet, nonterminals, random),
        grammar ->
            GrammarForms.isClean(grammar, budget)
                && grammar.rules().size() >= 2 * nonterminals
                && !GrammarForms.isRightLinear(grammar)
                && !GrammarForms.isLeftLinear(grammar)
                && isLively(grammar, budget));
  }

  /** A clean grammar with λ-rules, unit rules, a barren and an unreachable nonterminal added. */
  static Grammar spoiled(Grammar clean, SeededRandom random) {
    int size = clean.nonterminals().size();
    Supplier<Nonterminal> old = () -> name(random.below(size));
    Supplier<Terminal> terminal = () -> terminal(clean.alphabet(), random);
    List<Rule> rules = new ArrayList<>(clean.rules());
    int unitLeft = random.below(size);
    rules.add(
        Rule.of(
            name(unitLeft), name((unitLeft + random.between(1, Math.max(1, size - 1))) % size)));
    rules.add(Rule.of(name(random.between(Math.min(1, size - 1), size - 1))));
    Nonterminal barren = name(size);
    Nonterminal unreachable = name(size + 1);
    rules.add(Rule.of(old.get(), random.percent(50) ? old.get() : terminal.get(), barren));
    rules.add(new Rule(barren, random.shuffled(List.of(terminal.get(), barren))));
    rules.add(new Rule(unreachable, random.shuffled(List.of(terminal.get(), old.get()))));
    List<Nonterminal> names = IntStream.range(1, size + 2).mapToObj(RandomGrammars::name).toList();
    List<Nonterminal> images = random.shuffled(names);
    Grammar renamed =
        Grammars.renamed(
            clean.withRules(random.shuffled(rules)),
            symbol -> names.contains(symbol) ? images.get(names.indexOf(symbol)) : symbol);
    return renamed.withRules(
        renamed.rules().stream().sorted(Comparator.comparing(rule -> rule.left().name())).toList());
  }

  /** Rules of the forms A → aB and A → a, without useless symbols. */
  static Grammar rightLinear(
      Alphabet alphabet, int nonterminals, SeededRandom random, Budget budget) {
    return Generators.firstGood(
        budget,
        () -> {
          List<Rule> rules = new ArrayList<>();
          for (int left = 0; left < nonterminals; left++) {
            for (int rule = random.between(2, 3); rule > 0; rule--) {
              Terminal first = terminal(alphabet, random);
              rules.add(
                  rule == 1 && random.percent(50)
                      ? Rule.of(name(left), first)
                      : Rule.of(name(left), first, name(random.below(nonterminals))));
            }
          }
          return new Grammar(alphabet, name(0), rules);
        },
        grammar ->
            grammar.rules().size() >= 2 * nonterminals
                && GrammarForms.isClean(grammar, budget)
                && isLively(grammar, budget));
  }

  /** Whether the language has several short members, with every symbol, and goes on beyond them. */
  static boolean isLively(Machine machine, Budget budget) {
    WordTable table = WordTable.of(machine, budget);
    List<String> members = table.shortest(30, 9);
    BigInteger all = BigInteger.valueOf(machine.alphabet().size()).pow(6);
    return members.size() >= 4
        && members.get(0).length() <= 4
        && Alphabet.of(String.join("", members)).equals(machine.alphabet())
        && (machine.alphabet().size() == 1 || table.count(6).compareTo(all) < 0)
        && IntStream.rangeClosed(10, 13).anyMatch(length -> table.first(length).isPresent());
  }

  /** S, then A, B and so on. */
  public static Nonterminal name(int index) {
    return new Nonterminal(NAMES.substring(index, index + 1));
  }

  public static Terminal terminal(Alphabet alphabet, SeededRandom random) {
    return new Terminal(random.pick(alphabet.asList()));
  }

  private static Grammar draw(Alphabet alphabet, int nonterminals, SeededRandom random) {
    List<Rule> rules = new ArrayList<>();
    for (int left = 0; left < nonterminals; left++) {
      int count = nonterminals <= 2 && left == 0 ? 3 : 2;
      for (int rule = 0; rule < count; rule++) {
        boolean last = rule == count - 1;
        boolean ends = last && (left == nonterminals - 1 || random.percent(65));
        List<Symbol> right = new ArrayList<>();
        for (int at = ends ? random.between(1, 2) : random.between(2, 3); at > 0; at--) {
          right.add(
              ends || random.percent(50)
                  ? terminal(alphabet, random)
                  : name(random.below(nonterminals)));
        }
        if (rule == 0 && left + 1 < nonterminals) {
          right.set(random.below(right.size()), name(left + 1));
        }
        rules.add(new Rule(name(left), right));
      }
    }
    return new Grammar(alphabet, name(0), rules);
  }
}
