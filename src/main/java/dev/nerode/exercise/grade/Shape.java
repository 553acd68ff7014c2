package dev.nerode.exercise.grade;

import dev.nerode.notation.MachineType;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.internal.Wired;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.transducer.Moore;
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
  private static final String IDLE_MOVE = new Pda.Move(0, "", "", 0, List.of()).label().toString();

  /** A transition, a rule or a mark, with the names that it ties together. */
  record Part(String label, List<String> names) {
    Part(String label, String... names) {
      this(label, List.of(names));
    }
  }

  static Shape of(Machine machine) {
    return new Shape(
        switch (MachineType.of(machine).orElseThrow()) {
          case GRAMMAR -> parts((Grammar) machine);
          case REGEX -> parts(((RegularExpression) machine).toNfa());
          // A Moore machine's outputs show on the transitions of its Mealy machine.
          case MOORE -> parts(((Moore) machine).toMealy());
          case DFA, NFA, PDA, TM, LBA, MEALY -> parts((Wired) machine);
        });
  }

  /**
   * Whether the two look the same but for names, by colour refinement (Weisfeiler and Leman, 1968).
   */
  boolean isRenamingOf(Shape other) {
    return parts.size() == other.parts.size() && colours().equals(other.colours());
  }

  /**
   * Whether the other's transitions, wherever they lead, each do nothing or what one of these does.
   */
  boolean hasEveryActionOf(Shape other) {
    Set<String> known = new HashSet<>(Set.of(IDLE_MOVE));
    parts.forEach(part -> known.add(part.label()));
    return other.parts.stream().allMatch(part -> known.contains(part.label()));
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

  private static Set<Part> parts(Grammar grammar) {
    Set<Part> parts = new HashSet<>(Set.of(new Part("start", grammar.start().name())));
    grammar.rules().forEach(rule -> parts.add(rule(rule)));
    return parts;
  }

  private static Set<Part> parts(Wired machine) {
    List<String> names = machine.states();
    Set<Part> parts = new HashSet<>();
    machine.startStates().forEach(state -> parts.add(new Part("start", names.get(state))));
    machine.acceptingStates().forEach(state -> parts.add(new Part("accept", names.get(state))));
    for (Wired.Arc arc : machine.arcs()) {
      parts.add(new Part(arc.label().toString(), names.get(arc.from()), names.get(arc.to())));
    }
    return parts;
  }
}
