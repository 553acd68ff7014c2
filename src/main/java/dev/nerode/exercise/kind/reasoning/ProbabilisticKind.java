package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.Words;
import dev.nerode.theory.probabilistic.Fraction;
import dev.nerode.theory.probabilistic.ProbabilisticAutomaton;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Follow a probabilistic automaton's state vector along a word. */
final class ProbabilisticKind {
  private static final int MOST_STATES = 8;
  private static final int LONGEST_WORD = 12;

  private ProbabilisticKind() {}

  static Task read(Fields exercise) {
    List<String> states = names(exercise, "states");
    if (states.isEmpty()
        || exercise.exceeds(states.size(), MOST_STATES)
        || Set.copyOf(states).size() < states.size()) {
      throw exercise.fault("states", Text.of("probabilistic.bad-states", MOST_STATES));
    }
    List<String> accepting = names(exercise, "accept").stream().distinct().toList();
    if (accepting.isEmpty() || !states.containsAll(accepting)) {
      throw exercise.fault("accept", Text.of("probabilistic.bad-accept"));
    }
    String start = String.join(" ", exercise.texts("start")).strip();
    ProbabilisticAutomaton automaton =
        new ProbabilisticAutomaton(
            states,
            states.contains(start)
                ? states.stream()
                    .map(state -> state.equals(start) ? Fraction.ONE : Fraction.ZERO)
                    .toList()
                : distribution(exercise, "start", start, states.size()),
            matrices(exercise.section("matrices"), states.size()),
            accepting);
    String word = exercise.text("word").strip();
    if (word.isEmpty()
        || exercise.exceeds(word.length(), LONGEST_WORD)
        || !word.chars().allMatch(symbol -> automaton.matrices().containsKey((char) symbol))) {
      throw exercise.fault("word", Text.of("probabilistic.bad-word", LONGEST_WORD));
    }
    return new ProbabilisticTask(
        automaton,
        word,
        exercise.has("threshold")
            ? Optional.of(exercise.parsed("threshold", Probabilities::read))
            : Optional.empty());
  }

  static Fields generate(Fields exercise, Draw draw) {
    draw.allowOnly("states", "length", "spread");
    SeededRandom random = draw.random();
    int size = draw.count("states", 2, 5, 2, 3, 3);
    int length = draw.count("length", 2, 6, 2, 3, 4);
    List<Integer> denominators =
        draw.level().choose(List.of(2, 3, 4), List.of(2, 3), List.of(2, 3, 4));
    boolean spread = draw.settings().flag("spread", draw.level() == Level.HARD);
    List<String> states = StateNames.numbered("q", size);
    return draw.until(
        () -> {
          Fields matrices = Fields.NONE;
          for (String symbol : List.of("a", "b")) {
            int denominator = random.pick(denominators);
            matrices =
                matrices.with(
                    symbol,
                    states.stream().map(state -> randomRow(size, denominator, random)).toList());
          }
          return Fields.NONE
              .with("states", states)
              .with("start", spread ? randomRow(size, 2, random) : "q0")
              .with(
                  "accept",
                  random.shuffled(states).subList(0, random.between(1, size - 1)).stream()
                      .sorted()
                      .toList())
              .with("matrices", matrices)
              .with(
                  "word",
                  random.pick(
                      Words.upTo(length, Alphabet.of("ab")).stream()
                          .filter(word -> word.length() == length)
                          .toList()));
        },
        drawn -> isWorthSolving((ProbabilisticTask) read(drawn)));
  }

  /**
   * Both matrices are used, no step repeats a vector, and chance is felt from the first step on.
   */
  private static boolean isWorthSolving(ProbabilisticTask task) {
    List<List<Fraction>> vectors = task.automaton().vectors(task.word());
    return task.word().chars().distinct().count() == 2
        && Set.copyOf(vectors).size() == vectors.size()
        && vectors.stream().skip(1).noneMatch(vector -> vector.contains(Fraction.ONE))
        && !vectors.get(vectors.size() - 1).contains(Fraction.ZERO)
        && task.automaton().matrices().values().stream()
            .allMatch(matrix -> Set.copyOf(matrix).size() > 1);
  }

  private static String randomRow(int size, int denominator, SeededRandom random) {
    int[] shares = new int[size];
    for (int share = 0; share < denominator; share++) {
      shares[random.below(size)]++;
    }
    return Arrays.stream(shares)
        .mapToObj(share -> Fraction.of(share, denominator).toString())
        .collect(Collectors.joining(" "));
  }

  private static List<String> names(Fields exercise, String key) {
    return Arrays.stream(String.join(" ", exercise.texts(key)).split("[\\s,]+", -1))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private static SortedMap<Character, List<List<Fraction>>> matrices(Fields written, int size) {
    SortedMap<Character, List<List<Fraction>>> matrices = new TreeMap<>();
    for (String symbol : written.values().keySet()) {
      List<String> rows =
          written.texts(symbol).stream()
              .flatMap(String::lines)
              .filter(row -> !row.isBlank())
              .toList();
      if (symbol.length() != 1 || rows.size() != size) {
        throw written.fault(symbol, Text.of("probabilistic.bad-matrix", symbol, size));
      }
      matrices.put(
          symbol.charAt(0),
          rows.stream().map(row -> distribution(written, symbol, row, size)).toList());
    }
    return matrices;
  }

  private static List<Fraction> distribution(Fields fields, String key, String row, int size) {
    List<Fraction> values = fields.with(key, row).parsed(key, Probabilities::readRow);
    if (values.size() != size || !Fraction.sum(values).equals(Fraction.ONE)) {
      throw fields.fault(key, Text.of("probabilistic.bad-row", row, size));
    }
    return values;
  }
}
