package dev.nerode.exercise.grade;

import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A machine as a set of labelled parts that tie its states or nonterminals together, to see how
 * alike two are.
 */
record Shape(Set<Part> parts) {
  private static final int REFINEMENTS = 4;

  /** A transition, a rule or a mark, with the names that it ties together. */
  record Part(String label, List<String> names) {
    Part(String label, String... names) {
      this(label, List.of(names));
    }
  }

  static Shape of(Machine machine) {
    Set<Part> parts = new HashSet<>();
    if (machine instanceof Grammar grammar) {
      parts.add(new Part("start", grammar.start().name()));
      grammar.rules().forEach(rule -> parts.add(rule(rule)));
    } else if (machine instanceof RegularLanguage regular) {
      Nfa nfa = regular.toNfa();
      mark(parts, nfa, nfa.starts(), nfa.accepting());
      nfa.edges().forEach(edge -> parts.add(arrow(nfa, edge.from(), edge.symbol(), edge.to())));
    } else if (machine instanceof Pda pda) {
      mark(parts, pda, Set.of(pda.start()), pda.accepting());
      pda.moves()
          .forEach(
              move ->
                  parts.add(
                      arrow(
                          pda,
                          move.from(),
                          List.of(move.read(), move.pop(), move.push()),
                          move.to())));
    } else if (machine instanceof TuringMachine turing) {
      mark(parts, turing, Set.of(turing.start()), turing.accepting());
      turing
          .transitions()
          .forEach(step -> parts.add(arrow(turing, step.from(), step.actions(), step.to())));
    } else if (machine instanceof Transducer transducer) {
      Mealy mealy = transducer instanceof Moore moore ? moore.toMealy() : (Mealy) transducer;
      mark(parts, mealy, Set.of(mealy.start()), Set.of());
      mealy
          .edges()
          .forEach(
              edge ->
                  parts.add(arrow(mealy, edge.from(), edge.symbol() + edge.output(), edge.to())));
    }
    return new Shape(parts);
  }

  /**
   * Whether the two look the same but for names, by colour refinement (Weisfeiler and Leman, 1968).
   */
  boolean isRenamingOf(Shape other) {
    return parts.size() == other.parts.size() && colours().equals(other.colours());
  }

  /** The share of all parts, of either, that both have under the same names. */
  double overlap(Shape other) {
    long shared = parts.stream().filter(other.parts::contains).count();
    return shared / (double) Math.max(1, parts.size() + other.parts.size() - shared);
  }

  private List<Long> colours() {
    Map<String, Long> colours = new HashMap<>();
    for (int round = 0; round < REFINEMENTS; round++) {
      Map<String, Long> refined = new HashMap<>();
      for (Part part : parts) {
        long colour = part.label().hashCode();
        for (String name : part.names()) {
          colour = mix(colour + colours.getOrDefault(name, 0L));
        }
        for (int place = 0; place < part.names().size(); place++) {
          refined.merge(part.names().get(place), mix(colour + place), Long::sum);
        }
      }
      colours = refined;
    }
    return colours.values().stream().sorted().toList();
  }

  private static long mix(long value) {
    return new SeededRandom(value).nextLong();
  }

  private static Part rule(Grammar.Rule rule) {
    StringBuilder label = new StringBuilder();
    List<String> names = new ArrayList<>(List.of(rule.left().name()));
    for (Symbol symbol : rule.right()) {
      label.append(symbol instanceof Symbol.Terminal ? symbol.name() : "\0");
      if (symbol instanceof Symbol.Nonterminal) {
        names.add(symbol.name());
      }
    }
    return new Part(label.toString(), names);
  }

  private static void mark(
      Set<Part> parts, StateMachine machine, Set<Integer> starts, Set<Integer> accepting) {
    starts.forEach(state -> parts.add(new Part("start", machine.states().get(state))));
    accepting.forEach(state -> parts.add(new Part("accept", machine.states().get(state))));
  }

  private static Part arrow(StateMachine machine, int from, Object label, int to) {
    return new Part(label.toString(), machine.states().get(from), machine.states().get(to));
  }
}
