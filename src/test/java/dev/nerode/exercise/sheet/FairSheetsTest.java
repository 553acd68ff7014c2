package dev.nerode.exercise.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.sheet.internal.Mistakes;
import dev.nerode.text.Feedback;
import dev.nerode.text.Voice;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What every sheet of the bank earns for junk, for a slip and for half the work. The answers are
 * made from the sheet, what is given and the solution, with no help from the task's own guesses.
 */
class FairSheetsTest {
  private static final int SEEDS = 3;
  private static final List<String> PLAIN =
      List.of("∅", "ε", "0", "1", "X", "=", "equivalent", "accept", "error");

  /** A variant, and the rows of each part of its solution. */
  private record Solved(
      String name, Variant variant, Sheet sheet, Map<String, List<List<String>>> parts) {
    static Solved of(String name, Variant variant) {
      Sheet sheet = (Sheet) variant.form();
      SheetAnswer solution = SheetAnswer.read(sheet, variant.solution().in(Voice.ENGLISH));
      Map<String, List<List<String>>> parts = new LinkedHashMap<>();
      for (Sheet.Part part : sheet.parts()) {
        parts.put(
            part.key(),
            part instanceof Sheet.Grid
                ? solution.rows(part.key()).stream()
                    .map(
                        row ->
                            Stream.concat(Stream.of(row.name()), row.cells().stream())
                                .map(Entry::text)
                                .toList())
                    .toList()
                : solution.steps(part.key()).stream().map(line -> List.of(line.text())).toList());
      }
      return new Solved(name, variant, sheet, parts);
    }

    String write(Function<Sheet.Part, List<List<String>>> rows) {
      SheetText text = SheetText.of(sheet);
      for (Sheet.Part part : sheet.parts()) {
        text = text.rows(part.key(), rows.apply(part));
      }
      return text.in(Voice.ENGLISH);
    }

    Result with(Sheet.Part changed, List<List<String>> rows) {
      return variant.grade(write(part -> part.equals(changed) ? rows : parts.get(part.key())));
    }
  }

  private static final List<Solved> SHEETS =
      Bank.bundled().all().stream()
          .filter(
              exercise ->
                  !Set.of("construct", "convert", "minimize", "combine", "repair")
                      .contains(exercise.kind()))
          .flatMap(
              exercise ->
                  IntStream.range(0, exercise.isRandom() ? SEEDS : 1)
                      .mapToObj(
                          seed -> Map.entry(exercise.id() + " " + seed, exercise.variant(seed))))
          .filter(named -> named.getValue().form() instanceof Sheet sheet && !sheet.inTurns())
          .map(named -> Solved.of(named.getKey(), named.getValue()))
          .toList();

  @Test
  void junkEarnsNothing() {
    List<String> faults = new ArrayList<>();
    for (Solved solved : SHEETS) {
      Map<String, Double> scores = new LinkedHashMap<>();
      for (String junk : junk(solved)) {
        Result result = solved.variant().grade(junk);
        if (result.verdict() == Verdict.INCORRECT) {
          scores.put(junk, result.score());
        }
      }
      if (scores.isEmpty()) {
        faults.add(solved.name() + ": no junk could be read");
      }
      scores.entrySet().stream()
          .max(Map.Entry.comparingByValue())
          .filter(best -> best.getValue() > 0)
          .ifPresent(
              best ->
                  faults.add(
                      solved.name()
                          + ": "
                          + best.getValue()
                          + " for "
                          + best.getKey().replaceAll("\\s+", " ")));
    }
    assertEquals("", String.join("\n", faults));
  }

  @Test
  void oneBlankDoesNotHideAConstantAnswer() {
    List<String> paid = new ArrayList<>();
    int tried = 0;
    for (Solved solved : SHEETS) {
      List<Sheet.Part> parts = solved.sheet().parts();
      if (parts.size() >= 4
          && parts.stream()
              .allMatch(part -> part instanceof Sheet.Choice choice && !choice.several())) {
        for (int place : List.of(0, 1)) {
          Result result =
              solved
                  .variant()
                  .grade(
                      solved.write(
                          part ->
                              chosen((Sheet.Choice) part, part.equals(parts.get(0)) ? -1 : place)));
          // Where every answer that is given is right, nothing shows a guess.
          boolean errs =
              result.withoutCredit().feedback().stream()
                  .anyMatch(remark -> !remark.code().equals("unanswered"));
          tried++;
          if (errs && result.score() > 0) {
            paid.add(solved.name() + ": " + result.score());
          }
        }
      }
    }
    assertTrue(tried > 10, "only " + tried);
    assertEquals(List.of(), paid);
  }

  @Test
  void oneSlipKeepsMostOfTheMarks() {
    List<String> harsh = new ArrayList<>();
    int slips = 0;
    for (Solved solved : SHEETS) {
      if (solved.parts().values().stream().mapToInt(List::size).sum() < 6) {
        continue;
      }
      SeededRandom random = new SeededRandom(0);
      for (Sheet.Part part : solved.sheet().parts()) {
        for (int row = 0; row < solved.parts().get(part.key()).size(); row++) {
          Result result =
              solved.with(part, slipped(part, solved.parts().get(part.key()), row, random));
          if (result.verdict() == Verdict.INCORRECT) {
            slips++;
            if (result.score() < 0.5) {
              harsh.add(solved.name() + ": " + result.score());
            }
          }
        }
      }
    }
    assertTrue(slips > 500 && 20 * harsh.size() <= slips, slips + " slips: " + harsh);
  }

  @Test
  void twoThirdsOfTheWorkEarnSomething() {
    List<String> unpaid = new ArrayList<>();
    int tried = 0;
    for (Solved solved : SHEETS) {
      int rows = solved.parts().values().stream().mapToInt(List::size).sum();
      if (rows >= 6) {
        int[] left = {(2 * rows + 2) / 3};
        String begun =
            solved.write(
                part ->
                    solved.parts().get(part.key()).stream().filter(row -> left[0]-- > 0).toList());
        tried++;
        if (solved.variant().grade(begun).score() < 0.1) {
          unpaid.add(solved.name());
        }
      }
    }
    assertTrue(tried > 50 && 10 * unpaid.size() <= tried, tried + " sheets: " + unpaid);
  }

  @Test
  void aPartThatIsLeftOutIsCalledUnansweredAndNothingElse() {
    for (Solved solved : SHEETS) {
      for (Sheet.Part part : solved.sheet().parts()) {
        Result result = solved.with(part, List.of());
        if (result.verdict() == Verdict.INCORRECT) {
          assertEquals(
              List.of("unanswered"),
              result.withoutCredit().remarks().stream().map(Feedback::code).distinct().toList(),
              solved.name() + " " + part.key());
        }
      }
    }
  }

  /** One entry of that row replaced by another option, or by what stands in another row. */
  private static List<List<String>> slipped(
      Sheet.Part part, List<List<String>> rows, int row, SeededRandom random) {
    int column =
        part instanceof Sheet.Grid grid
            ? random.between(1, grid.triangular() ? row + 1 : grid.header().size() - 1)
            : 0;
    String other =
        part instanceof Sheet.Choice choice
            ? random.pick(choice.options()).value()
            : random.pick(rows).get(column);
    return Mistakes.replaced(rows, row, Mistakes.replaced(rows.get(row), column, other));
  }

  /** Each value in all parts and in each alone, beside each way of choosing; and the copies. */
  private static Set<String> junk(Solved solved) {
    Set<String> junk = new LinkedHashSet<>();
    boolean chooses = solved.sheet().parts().stream().anyMatch(Sheet.Choice.class::isInstance);
    int places =
        solved.sheet().parts().stream()
            .mapToInt(
                part ->
                    part instanceof Sheet.Choice choice && !choice.several()
                        ? choice.options().size()
                        : 4)
            .min()
            .orElseThrow();
    for (int option = 0; option < (chooses ? places : 1); option++) {
      for (int several = -2; several < (chooses ? 4 : -1); several++) {
        int one = option;
        int many = several;
        junk.add(
            solved.write(
                part ->
                    part instanceof Sheet.Choice choice
                        ? chosen(choice, choice.several() ? many : one)
                        : List.of()));
      }
      int one = option;
      for (String value : values(solved)) {
        junk.add(
            solved.write(
                part ->
                    part instanceof Sheet.Choice choice
                        ? chosen(choice, choice.several() ? 0 : one)
                        : constant(solved, part, value)));
      }
    }
    for (Sheet.Part alone : solved.sheet().parts()) {
      if (alone instanceof Sheet.Grid || alone instanceof Sheet.Steps) {
        for (String value : values(solved)) {
          junk.add(
              solved.write(part -> part.equals(alone) ? constant(solved, part, value) : List.of()));
        }
      }
      for (List<List<String>> copy : copies(solved, alone)) {
        junk.add(solved.write(part -> part.equals(alone) ? copy : List.of()));
      }
    }
    return junk;
  }

  /** The option at that place; none for -1, and all for -2. */
  private static List<List<String>> chosen(Sheet.Choice choice, int place) {
    List<String> values = choice.options().stream().map(Sheet.Option::value).toList();
    return place == -1
        ? List.of()
        : List.of(place == -2 ? values : List.of(values.get(place % values.size())));
  }

  private static List<List<String>> constant(Solved solved, Sheet.Part part, String value) {
    if (part.key().equals("equations")) {
      return solved.parts().get(part.key()).stream()
          .map(row -> List.of(row.get(0).replaceFirst("=.*", "= ") + value))
          .toList();
    }
    if (!(part instanceof Sheet.Grid grid)) {
      return Collections.nCopies(part instanceof Sheet.Steps ? 3 : 1, List.of(value));
    }
    List<List<String>> rows = new ArrayList<>();
    for (List<String> right : solved.parts().get(part.key())) {
      int cells = grid.triangular() ? rows.size() + 1 : right.size() - 1;
      rows.add(
          Stream.concat(Stream.of(right.get(0)), Collections.nCopies(cells, value).stream())
              .toList());
    }
    return rows;
  }

  /** Plain signs, every name of a sort in one set, and entries of the solution that have a like. */
  private static Set<String> values(Solved solved) {
    Set<String> values = new LinkedHashSet<>(PLAIN);
    String given = solved.variant().givenText(Voice.ENGLISH).orElse("");
    for (String sort : List.of("\\bq\\d+", "\\b[A-Z]\\b", "\\b[a-z]\\b", "\\b\\d\\b")) {
      values.add("{" + String.join(", ", found(sort, given)) + "}");
    }
    boolean manyLines =
        solved.sheet().parts().stream().filter(Sheet.Line.class::isInstance).count() > 1;
    for (Sheet.Part part : solved.sheet().parts()) {
      List<List<String>> rows = solved.parts().get(part.key());
      if (part instanceof Sheet.Grid
          || (part instanceof Sheet.Line ? manyLines : rows.size() > 1)) {
        rows.stream()
            .flatMap(row -> row.stream().skip(row.size() > 1 ? 1 : 0))
            .distinct()
            .limit(5)
            .forEach(values::add);
      }
    }
    return values;
  }

  /** The question copied back: its rules or transitions, its word, or its automaton's table. */
  private static List<List<List<String>>> copies(Solved solved, Sheet.Part part) {
    String given = solved.variant().givenText(Voice.ENGLISH).orElse("");
    List<List<List<String>>> copies = new ArrayList<>();
    if (part instanceof Sheet.Steps) {
      copies.add(found(".*->.*", given).stream().map(List::of).toList());
      copies.add(List.of(List.of(String.join(" ", found("\\bq\\d+", given)))));
      copies.add(List.of(List.of("r = e1 ≥ 0")));
    }
    for (String quoted : found("`[^`= ]+`", solved.variant().statement().in(Voice.ENGLISH))) {
      String word = quoted.replace("`", "");
      if (part instanceof Sheet.Steps || part instanceof Sheet.Tree || part.key().equals("tape")) {
        copies.add(List.of(List.of(part instanceof Sheet.Tree ? "S(" + word + ")" : word)));
      }
    }
    List<String> first = solved.parts().get(part.key()).get(0);
    if (part.key().equals("items") && first.get(0).contains("] [")) {
      copies.add(List.of(List.of(first.get(0).replaceFirst("] .*", "]"))));
    }
    if (part.key().equals("parse")) {
      copies.add(List.of(Mistakes.replaced(first, 2, "error")));
    }
    if (part instanceof Sheet.Tree) {
      copies.add(List.of(List.of(first.get(0).replaceFirst("\\(.*", ""))));
    }
    if (part instanceof Sheet.Grid && solved.variant().kind().equals("subsets")) {
      Nfa nfa =
          ((RegularLanguage) ((Block.Figure) solved.variant().given().get(0)).machine()).toNfa();
      copies.add(
          IntStream.range(0, nfa.states().size())
              .mapToObj(
                  state ->
                      Stream.concat(
                              Stream.of(
                                  Written.marked(
                                      nfa.states().get(state),
                                      nfa.starts().contains(state),
                                      nfa.accepting().contains(state))),
                              nfa.alphabet().asList().stream()
                                  .map(
                                      symbol ->
                                          Written.set(
                                              nfa.states(), nfa.move(Set.of(state), symbol))))
                          .toList())
              .toList());
    }
    return copies;
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .distinct()
        .toList();
  }
}
