package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.Row;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.exercise.sheet.internal.TableRow;
import dev.nerode.exercise.sheet.internal.YesOrNo;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.probabilistic.Fraction;
import dev.nerode.theory.probabilistic.ProbabilisticAutomaton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The state vector after each symbol, the probability of acceptance, and whether it passes a
 * threshold.
 */
record ProbabilisticTask(
    ProbabilisticAutomaton automaton, String word, Optional<Fraction> threshold)
    implements SheetTask {

  private static final YesOrNo ACCEPTED =
      new YesOrNo(
          YesOrNo.of("accepted", Text.of("probabilistic.accepted")).part(),
          Code.WRONG_STEP.of("probabilistic.wrong-verdict"));

  @Override
  public Text statement() {
    return Text.sentences(
        Text.of("probabilistic.statement", word),
        threshold.map(cut -> Text.of("probabilistic.statement-threshold", cut)).orElse(Text.NONE));
  }

  @Override
  public List<Block> given() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.paragraph(
            "probabilistic.given",
            String.join(", ", automaton.states()),
            written(automaton.start()),
            String.join(", ", automaton.accepting())));
    automaton
        .matrices()
        .forEach(
            (symbol, matrix) ->
                blocks.add(
                    new Block.Table(
                        TableRow.of("M(" + symbol + ")", automaton.states()),
                        named(automaton.states(), matrix))));
    return blocks;
  }

  @Override
  public Sheet form() {
    Text hint = Text.of("probabilistic.hint");
    List<Sheet.Part> parts = new ArrayList<>();
    parts.add(
        new Sheet.Grid(
            "vectors",
            Text.of("probabilistic.vectors"),
            hint,
            TableRow.of(Text.of("probabilistic.read"), automaton.states()),
            TableRow.of(prefixes()),
            false));
    parts.add(new Sheet.Line("probability", Text.of("probabilistic.probability"), hint));
    if (threshold.isPresent()) {
      parts.add(ACCEPTED.part());
    }
    return new Sheet(parts, false);
  }

  @Override
  public Tally mark(SheetAnswer sheet, Budget budget) {

    Tally tally = new Tally();
    List<List<Fraction>> vectors = automaton.vectors(word);
    List<Row> rows = sheet.rows("vectors");
    tally.begin(sheet, "vectors");
    List<Fraction> own = automaton.start();
    for (int read = 0; read < word.length(); read++) {
      List<Fraction> follows = automaton.step(own, word.charAt(read));
      own = new ArrayList<>();
      for (int state = 0; state < follows.size(); state++) {
        String name = automaton.states().get(state);
        Entry cell = rows.get(read).cells().get(state);
        String prefix = word.substring(0, read + 1);
        own.add(
            mark(
                tally,
                cell,
                vectors.get(read + 1).get(state),
                follows.get(state),
                cell.isBlank()
                    ? Code.UNANSWERED.of("sheet.blank-cell", prefix, name)
                    : Code.WRONG_CELL.of("probabilistic.wrong-cell", name, prefix),
                Text.of("probabilistic.hint-cell", name, word.charAt(read))));
      }
    }
    tally.begin(sheet, "probability");
    Fraction ownTotal =
        mark(
            tally,
            sheet.line("probability"),
            probability(),
            automaton.acceptance(own),
            Code.WRONG_STEP.of("probabilistic.wrong-total"),
            Text.of("probabilistic.hint-total"));
    if (threshold.isPresent()) {
      ACCEPTED.mark(sheet, passes(probability()), passes(ownTotal), Text.NONE, tally);
    }
    return tally;
  }

  @Override
  public List<Text> guesses(Budget budget) {
    return threshold.isPresent()
        ? List.of(ACCEPTED.answered(SheetText.of(form()), passes(probability())))
        : List.of();
  }

  /** Marks one number, and returns the value that the student's later steps build on. */
  private static Fraction mark(
      Tally tally, Entry entry, Fraction right, Fraction follows, Feedback where, Text hint) {
    if (entry.isBlank()) {
      tally.wrong(where);
      return follows;
    }
    Fraction typed = entry.parsed(Probabilities::read);
    // Zeros follow from zeros with no work at all.
    tally.mark(
        typed.equals(right),
        typed.equals(follows) && !typed.isZero(),
        where,
        isRounded(entry, typed, right) ? Text.of("probabilistic.hint-rounded") : hint);
    return typed;
  }

  private static boolean isRounded(Entry entry, Fraction typed, Fraction right) {
    Fraction margin = Fraction.of(1, 100);
    return !entry.text().contains("/")
        && typed.plus(margin).compareTo(right) > 0
        && right.plus(margin).compareTo(typed) > 0;
  }

  @Override
  public Text solution(Budget budget) {
    return filled(probability());
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    return List.of(
        filled(probability().plus(Fraction.of(1, 7))),
        filled(probability())
            .rows(
                "vectors",
                named(
                    prefixes(),
                    Collections.nCopies(
                        word.length(),
                        Collections.nCopies(automaton.states().size(), Fraction.ZERO)))));
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> blocks = new ArrayList<>(List.of(Block.paragraph("probabilistic.method")));
    List<List<Fraction>> vectors = automaton.vectors(word);
    for (int read = 0; read < word.length(); read++) {
      blocks.add(
          Block.heading(
              "probabilistic.step",
              word.substring(0, read + 1),
              written(vectors.get(read)),
              word.charAt(read)));
      blocks.add(new Block.Listing(Text.literal(products(vectors.get(read), word.charAt(read)))));
    }
    List<Fraction> last = vectors.get(word.length());
    String terms =
        automaton.accepting().stream()
            .map(state -> last.get(automaton.states().indexOf(state)).toString())
            .collect(Collectors.joining(" + "));
    blocks.add(
        Block.paragraph(
            "probabilistic.total",
            automaton.accepting().size() > 1 ? terms + " = " + probability() : terms));
    threshold.ifPresent(
        cut ->
            blocks.add(
                Block.paragraph(
                    passes(probability())
                        ? "probabilistic.verdict-yes"
                        : "probabilistic.verdict-no",
                    probability(),
                    cut)));
    return blocks;
  }

  /** One line for each state: the vector times that state's column. */
  private String products(List<Fraction> vector, char symbol) {
    StringJoiner lines = new StringJoiner("\n");
    List<Fraction> next = automaton.step(vector, symbol);
    for (int to = 0; to < vector.size(); to++) {
      StringJoiner terms = new StringJoiner(" + ");
      for (int from = 0; from < vector.size(); from++) {
        terms.add(vector.get(from) + "·" + automaton.matrix(symbol).get(from).get(to));
      }
      lines.add(automaton.states().get(to) + ": " + terms + " = " + next.get(to));
    }
    return lines.toString();
  }

  private SheetText filled(Fraction total) {
    SheetText text =
        SheetText.of(form())
            .rows(
                "vectors", named(prefixes(), automaton.vectors(word).subList(1, word.length() + 1)))
            .line("probability", total);
    return threshold.isPresent() ? ACCEPTED.answered(text, passes(total)) : text;
  }

  private Fraction probability() {
    return automaton.acceptance(automaton.vectors(word).get(word.length()));
  }

  private boolean passes(Fraction probability) {
    return probability.compareTo(threshold.orElseThrow()) > 0;
  }

  private List<String> prefixes() {
    return IntStream.rangeClosed(1, word.length()).mapToObj(end -> word.substring(0, end)).toList();
  }

  private static List<List<Text>> named(List<String> names, List<List<Fraction>> rows) {
    return IntStream.range(0, names.size())
        .mapToObj(row -> TableRow.of(names.get(row), rows.get(row)))
        .toList();
  }

  private static String written(List<Fraction> vector) {
    return vector.stream().map(Fraction::toString).collect(Collectors.joining(", ", "(", ")"));
  }
}
