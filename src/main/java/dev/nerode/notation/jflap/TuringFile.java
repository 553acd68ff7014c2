package dev.nerode.notation.jflap;

import dev.nerode.notation.Limits;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.TapeAlphabet;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Compiles a drawn Turing machine into a plain one that takes the same steps. A plain state is a
 * path into the building blocks together with the variables' values, and {@code ~} and {@code !a}
 * are spelled out over all the symbols that can be on a tape.
 */
final class TuringFile {
  /** A state of each machine from the top one inwards, and what the variables hold. */
  private record Place(List<Integer> path, Map<String, String> variables) {}

  /** A rule of the machine at that depth of a path. */
  private record Choice(int depth, Block.Rule rule) {}

  private final Element root;
  private final Drawing drawing;
  private final Labels labels;
  private final int tapes;
  private final Block top;
  private final Set<String> universe = new TreeSet<>(List.of(""));
  private final Map<Place, Integer> numbers = new HashMap<>();
  private final Deque<Place> pending = new ArrayDeque<>();
  private final Set<Integer> accepting = new TreeSet<>();
  private final List<Transition> transitions = new ArrayList<>();
  private final String blank;
  private final boolean shorthand;
  private long work;

  TuringFile(Element root, Drawing drawing, Labels labels) {
    this.root = root;
    this.drawing = drawing;
    this.labels = labels;
    String count =
        root.first("tapes")
            .or(() -> Drawing.container(root).first("tapes"))
            .map(Element::text)
            .orElse("1")
            .strip();
    if (!count.matches("[1-9]\\d{0,8}")) {
      throw root.error("bad-tapes", Labels.shown(count));
    }
    tapes = Integer.parseInt(count);
    Limits.TAPES.check(tapes);
    top = new Block(root, drawing, tapes, root.text("blank"), labels);
    List<TapeLabel> all = new ArrayList<>();
    top.collect(all);
    all.forEach(label -> universe.addAll(label.listed()));
    all.stream()
        .map(TapeLabel::write)
        .filter(write -> !write.equals(TapeLabel.ANY))
        .forEach(universe::add);
    (labels.alphabet().symbols() + labels.options.symbolsToRun())
        .chars()
        .mapToObj(Character::toString)
        .filter(symbol -> !symbol.equals("□"))
        .forEach(universe::add);
    blank = universe.contains("_") ? "□" : "_";
    shorthand =
        top.hasBlocks()
            || all.stream()
                .anyMatch(
                    label ->
                        label.negated()
                            || !label.variable().isEmpty()
                            || label.write().equals(TapeLabel.ANY));
  }

  TuringMachine read() {
    int start = drawing.start();
    for (int state = 0; state < drawing.elements.size(); state++) {
      Place place = entered(List.of(state), Map.of());
      numbers.put(place, state);
      pending.add(place);
    }
    accepting.addAll(drawing.accepting);
    while (!pending.isEmpty()) {
      Place place = pending.remove();
      choices(place)
          .forEach((read, choices) -> choices.forEach(choice -> add(place, read, choice)));
    }
    boolean markers =
        universe.contains(TuringMachine.LEFT_MARKER)
            || universe.contains(TuringMachine.RIGHT_MARKER);
    boolean bounded =
        root.attribute(JflapReader.VARIANT).equals("lba")
            || (labels.options.type() == MachineType.LBA && markers);
    Set<String> reserved = TapeAlphabet.reserved(blank, bounded);
    boolean stated =
        labels.options.alphabet() != null || root.attributes().containsKey(JflapReader.ALPHABET);
    Alphabet alphabet =
        stated
            ? labels.alphabet()
            : TapeAlphabet.infer(transitions, reserved, labels.options.symbolsToRun());
    TuringMachine machine =
        new TuringMachine(
            alphabet, drawing.names, start, accepting, blank, tapes, bounded, transitions);
    if (labels.options.alphabet() != null && !shorthand) {
      TapeAlphabet.neverOnTape(machine).stream()
          .findFirst()
          .ifPresent(symbol -> labels.notice("never-on-tape", symbol));
    }
    return machine;
  }

  /** Entering a block leads to its start state, but a final state at the top accepts at once. */
  private Place entered(List<Integer> target, Map<String, String> variables) {
    if (drawing.accepting.contains(target.get(0))) {
      return new Place(List.of(target.get(0)), Map.of());
    }
    List<Integer> path = new ArrayList<>(target);
    Optional<Block> inside = machines(path).get(path.size() - 1).inside(path.get(path.size() - 1));
    while (inside.isPresent()) {
      int start = inside.get().drawing.start();
      path.add(start);
      inside = inside.get().inside(start);
    }
    spend(path.size() + variables.size());
    return new Place(path, variables);
  }

  /** The machine to which each state of a path belongs. */
  private List<Block> machines(List<Integer> path) {
    List<Block> machines = new ArrayList<>(List.of(top));
    for (int depth = 0; depth < path.size() - 1; depth++) {
      machines.add(machines.get(depth).inside(path.get(depth)).orElseThrow());
    }
    return machines;
  }

  /** For whatever the heads may read, the innermost and most exact rules that match it. */
  private Map<List<String>, List<Choice>> choices(Place place) {
    Map<List<String>, List<Choice>> choices = new LinkedHashMap<>();
    List<Block> machines = machines(place.path());
    for (int depth = machines.size() - 1; depth >= 0; depth--) {
      List<Block.Rule> rules =
          new ArrayList<>(machines.get(depth).rulesOf(place.path().get(depth)));
      rules.sort(Comparator.comparingInt(Block.Rule::vagueness));
      for (Block.Rule rule : rules) {
        for (List<String> read : reads(rule)) {
          offer(
              choices.computeIfAbsent(read, unseen -> new ArrayList<>()),
              new Choice(depth, rule),
              place);
        }
      }
    }
    return choices;
  }

  private void offer(List<Choice> taken, Choice choice, Place place) {
    if (taken.isEmpty()) {
      taken.add(choice);
    } else if (taken.get(0).depth() == choice.depth()) {
      boolean tie = taken.get(0).rule().vagueness() == choice.rule().vagueness();
      if (tie) {
        taken.add(choice);
      }
      boolean any = choice.rule().labels().stream().anyMatch(label -> label.vagueness() == 2);
      if (shorthand && (tie || any)) {
        labels.notice(
            tie ? "overlap-choice" : "overlap",
            Labels.shown(drawing.names.get(place.path().get(0))));
      }
    }
  }

  private List<List<String>> reads(Block.Rule rule) {
    List<List<String>> reads = List.of(List.of());
    for (TapeLabel label : rule.labels()) {
      spend(label.negated() ? (long) universe.size() * Math.max(1, label.listed().size()) : 1);
      List<String> symbols = label.matches(universe);
      spend((long) reads.size() * symbols.size());
      reads =
          reads.stream()
              .flatMap(
                  before ->
                      symbols.stream()
                          .map(
                              symbol -> Stream.concat(before.stream(), Stream.of(symbol)).toList()))
              .toList();
    }
    return reads;
  }

  private void add(Place place, List<String> read, Choice choice) {
    Map<String, String> variables = new TreeMap<>(place.variables());
    List<Action> actions = new ArrayList<>();
    for (int tape = 0; tape < tapes; tape++) {
      TapeLabel label = choice.rule().labels().get(tape);
      if (!label.variable().isEmpty()) {
        variables.put(label.variable(), read.get(tape));
      }
      String write =
          label.write().equals(TapeLabel.ANY)
              ? read.get(tape)
              : variables.getOrDefault(label.write(), label.write());
      actions.add(new Action(cell(read.get(tape)), cell(write), label.move()));
    }
    List<Integer> target = new ArrayList<>(place.path().subList(0, choice.depth()));
    target.add(choice.rule().to());
    transitions.add(new Transition(number(place), number(entered(target, variables)), actions));
    Limits.TRANSITIONS.check(transitions.size());
  }

  private String cell(String symbol) {
    return symbol.isEmpty() ? blank : symbol;
  }

  private int number(Place place) {
    return numbers.computeIfAbsent(
        place,
        unseen -> {
          pending.add(place);
          return drawing.added(drawing.names.get(place.path().get(0)));
        });
  }

  /** Counts the spelling out, of which each transition takes a few units. */
  private void spend(long units) {
    work += units;
    Limits.TRANSITIONS.check(work / 5);
  }
}
