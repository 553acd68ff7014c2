package dev.nerode.exercise.bank;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.convert.Conversions;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.notation.TextWriter;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.WordTable;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.method.Regexes;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Answers that take no understanding, made from a solution without the grader's help. */
final class Guesses {
  private static final int MOST_BLOCKS = 5;

  private final Machine solution;
  private final Demands demands;
  private final Alphabet alphabet;
  private final Map<String, String> answers = new LinkedHashMap<>();

  private Guesses(Variant variant, Machine solution) {
    this.solution = solution;
    this.alphabet = solution.alphabet();
    this.demands =
        new Demands(
            variant.fields().choice("answer", AnswerType.of(solution)), alphabet, variant.fields());
  }

  /** The texts, by what they are. */
  static Map<String, String> at(Variant variant, Machine solution) {
    Guesses guesses = new Guesses(variant, solution);
    for (Block block : variant.given()) {
      if (block instanceof Block.Figure figure && guesses.isOfAskedSort(figure.machine())) {
        guesses.add("given " + guesses.answers.size(), figure.machine());
        guesses.addWithCopiedStart(figure.machine());
      }
    }
    if (solution instanceof Transducer transducer) {
      guesses.addStateless(transducer);
    } else {
      guesses.addLanguages();
      guesses.addForgetful();
    }
    return guesses.answers;
  }

  private boolean isOfAskedSort(Machine machine) {
    return (machine instanceof Nfa || machine instanceof Dfa)
        ? (solution instanceof Nfa || solution instanceof Dfa)
        : machine.getClass() == solution.getClass();
  }

  private void add(String name, Machine machine) {
    answers.put(name, TextWriter.write(machine));
  }

  private void addWithCopiedStart(Machine given) {
    String name = "given " + answers.size() + ", start copied";
    if (given instanceof Pda pda) {
      int copy = pda.states().size();
      List<Pda.Move> moves = new ArrayList<>(pda.moves());
      pda.moves().stream()
          .filter(move -> move.from() == pda.start())
          .forEach(
              move ->
                  moves.add(new Pda.Move(copy, move.read(), move.pop(), move.to(), move.push())));
      Pda copied =
          new Pda(
              pda.alphabet(),
              StateNames.numbered("s", copy + 1),
              copy,
              withCopy(pda.accepting(), Set.of(pda.start()), copy),
              pda.bottom(),
              pda.by(),
              moves);
      add(name, copied);
      add(name + ", relabelled", copied.acceptingBy(((Pda) solution).by()));
    } else if (given instanceof Nfa || given instanceof Dfa) {
      Nfa nfa = ((RegularLanguage) given).toNfa();
      int copy = nfa.states().size();
      List<Nfa.Edge> edges = new ArrayList<>(nfa.edges());
      nfa.edges().stream()
          .filter(edge -> nfa.starts().contains(edge.from()))
          .forEach(edge -> edges.add(new Nfa.Edge(copy, edge.symbol(), edge.to())));
      add(
          name,
          new Nfa(
              nfa.alphabet(),
              StateNames.numbered("s", copy + 1),
              Set.of(copy),
              withCopy(nfa.accepting(), nfa.starts(), copy),
              edges));
    }
  }

  private static Set<Integer> withCopy(Set<Integer> accepting, Set<Integer> starts, int copy) {
    Set<Integer> all = new TreeSet<>(accepting);
    if (!Collections.disjoint(accepting, starts)) {
      all.add(copy);
    }
    return all;
  }

  private void addStateless(Transducer solution) {
    List<Mealy.Edge> edges = solution.toMealy().edges();
    for (String output : edges.stream().map(Mealy.Edge::output).distinct().toList()) {
      addStateless("always " + output, symbol -> output);
    }
    addStateless(
        "one state",
        symbol ->
            edges.stream()
                .filter(edge -> edge.symbol() == symbol)
                .map(Mealy.Edge::output)
                .findFirst()
                .orElse(edges.get(0).output()));
  }

  private void addStateless(String name, Function<Character, String> output) {
    addConverted(
        name,
        new Mealy(
            alphabet,
            List.of("q"),
            0,
            alphabet.asList().stream()
                .map(symbol -> new Mealy.Edge(0, symbol, 0, output.apply(symbol)))
                .toList()));
  }

  private void addLanguages() {
    Regex any = Regexes.anyOf(alphabet.asList().stream().map(Regexes::ofSymbol).toList());
    addLanguage("every word", new Regex.Star(any));
    addLanguage("every nonempty word", Regexes.sequence(List.of(any, new Regex.Star(any))));
    List<String> members = members();
    // Only a language that goes on has a list that is a guess.
    if (members.size() >= 8 && members.get(members.size() - 1).length() >= 8) {
      for (int length : List.of(3, 6)) {
        addLanguage("list of " + length, anyOf(members.subList(0, length), Regexes::ofSymbol));
      }
    }
    List<String> orders =
        members.stream().map(word -> word.replaceAll("(.)\\1+", "$1")).distinct().toList();
    if (!orders.isEmpty()
        && orders.size() <= 16
        && orders.stream().allMatch(order -> order.length() <= MOST_BLOCKS)) {
      addLanguage("blocks", anyOf(orders, symbol -> new Regex.Plus(Regexes.ofSymbol(symbol))));
      String longest = Collections.max(orders, Comparator.comparingInt(String::length));
      addLanguage(
          "starred blocks",
          anyOf(List.of(longest), symbol -> new Regex.Star(Regexes.ofSymbol(symbol))));
    }
  }

  private List<String> members() {
    if (!(solution instanceof TuringMachine)) {
      return WordTable.of(solution, Budget.standard()).shortest(1000, 24);
    }
    return Words.first(alphabet.size() == 1 ? 64 : 10_000, alphabet).stream()
        .filter(
            word ->
                Budget.standard()
                    .attempt(20_000, budget -> solution.run(word, budget))
                    .equals(Optional.of(Outcome.ACCEPT)))
        .toList();
  }

  private static Regex anyOf(List<String> words, Function<Character, Regex> block) {
    return Regexes.anyOf(
        words.stream()
            .map(
                word ->
                    Regexes.sequence(
                        word.chars().mapToObj(symbol -> block.apply((char) symbol)).toList()))
            .toList());
  }

  private void addLanguage(String name, Regex language) {
    RegularExpression expression = new RegularExpression(alphabet, language);
    addConverted(
        name,
        solution instanceof RegularExpression
            ? expression
            : Minimization.of(expression, Budget.standard()));
  }

  private void addConverted(String name, Machine machine) {
    add(
        name,
        Conversions.convert(machine, demands, Budget.standard())
            .map(Conversion::result)
            .orElse(machine));
  }

  /** The solution's states, with nothing done to the stack or the tape. */
  private void addForgetful() {
    if (solution instanceof Pda pda) {
      add(
          "no stack",
          pda.withMoves(
              pda.moves().stream()
                  .map(move -> new Pda.Move(move.from(), move.read(), "", move.to(), List.of()))
                  .distinct()
                  .toList()));
    } else if (solution instanceof TuringMachine machine) {
      add(
          "no tape",
          machine.withTransitions(
              machine.transitions().stream()
                  .map(
                      step ->
                          new TuringMachine.Transition(
                              step.from(),
                              step.to(),
                              step.actions().stream()
                                  .map(
                                      action ->
                                          new TuringMachine.Action(
                                              action.read(), action.read(), action.move()))
                                  .toList()))
                  .toList()));
    }
  }
}
