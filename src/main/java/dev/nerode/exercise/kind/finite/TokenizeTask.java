package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.Row;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.Mistakes;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.method.LongestMatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Split a text into tokens.
 *
 * @param names the name of each rule, in order of priority
 * @param shown each rule as the student sees it
 */
record TokenizeTask(
    List<String> names, List<RegularExpression> rules, List<Text> shown, String text)
    implements SheetTask {
  static final String ERROR = "error";

  @Override
  public Text statement() {
    return Text.of("tokenize.statement", ERROR);
  }

  @Override
  public List<Block> given() {
    return List.of(
        Block.table(
            IntStream.range(0, names.size())
                .mapToObj(rule -> Written.row(names.get(rule), shown.get(rule)))
                .toList(),
            "tokenize.token",
            "tokenize.expression"),
        Block.paragraph("tokenize.text"),
        new Block.Listing(Text.literal(text)));
  }

  @Override
  public Sheet form() {
    List<Text> header = Written.row(Text.of("tokenize.lexeme"), Text.of("tokenize.token"));
    return Sheet.of(
        new Sheet.Grid(
            "tokens",
            Text.of("tokenize.label"),
            Text.of("tokenize.hint"),
            header,
            List.of(),
            false));
  }

  /** After a wrong cut, the rest is judged from where the student's token ends. */
  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {
    LongestMatch scanner = scanner();
    List<LongestMatch.Token> tokens = scanner.tokens(budget);
    Tally tally = new Tally();
    int at = scanner.skipSpaces(0);
    int number = 0;
    for (Row row : answer.rows("tokens")) {
      number++;
      boolean swapped =
          ruleNamed(row.cells().get(0)).isEmpty()
              && ruleNamed(row.name()).isPresent()
              && !row.cells().get(0).isBlank();
      String lexeme = unquoted((swapped ? row.cells().get(0) : row.name()).text());
      Optional<Integer> rule = rule(swapped ? row.name() : row.cells().get(0));
      int found = lexeme.isEmpty() ? -1 : text.indexOf(lexeme, at);
      if (found != at) {
        tally.wrong(
            Code.WRONG_STEP.of(
                at == text.length() ? "tokenize.past-end" : "tokenize.not-next",
                number,
                lexeme,
                text.substring(at)));
      }
      if (at < text.length()) {
        LongestMatch.Token due = scanner.tokenAt(at, budget);
        if (found == at) {
          markToken(due, lexeme, rule, tokens.contains(due), number, tally);
        }
        at =
            scanner.skipSpaces(
                found == at || found == scanner.skipSpaces(due.end())
                    ? found + lexeme.length()
                    : due.end());
      }
    }
    for (LongestMatch.Token token : tokens) {
      if (token.end() > at) {
        tally.wrong(Code.MISSING_STEP.of("tokenize.unfinished", text.substring(at)));
      }
    }
    return tally;
  }

  /** Every symbol is a token of its own, and all have the same name. */
  @Override
  public List<Text> guesses(Budget budget) {
    List<String> symbols =
        text.replaceAll("\\s", "").chars().mapToObj(Character::toString).toList();
    return names.stream()
        .map(name -> written(symbols.stream().map(symbol -> Written.row(symbol, name)).toList()))
        .toList();
  }

  @Override
  public Text solution(Budget budget) {
    return written(rows(budget));
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<List<Text>> rows = new ArrayList<>();
    for (LongestMatch.Token token : scanner().tokens(budget)) {
      String matches =
          IntStream.range(0, names.size())
              .filter(rule -> token.lengths().get(rule) > 0)
              .mapToObj(
                  rule ->
                      names.get(rule)
                          + ": "
                          + text.substring(token.at(), token.at() + token.lengths().get(rule)))
              .collect(Collectors.joining(";  "));
      rows.add(
          Written.row(
              text.substring(token.at()),
              matches,
              token.lexeme(),
              name(token.rule()),
              reason(token)));
    }
    Block table =
        Block.table(
            rows,
            "tokenize.rest",
            "tokenize.matches",
            "tokenize.lexeme",
            "tokenize.token",
            "tokenize.why");
    return List.of(Block.paragraph("tokenize.explain"), table);
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    List<LongestMatch.Token> tokens = scanner().tokens(budget);
    int index = random.below(tokens.size());
    String other = name(tokens.get(index).rule() == 0 ? LongestMatch.ERROR : 0);
    return List.of(
        written(
            Mistakes.replaced(
                rows(budget), index, Written.row(tokens.get(index).lexeme(), other))));
  }

  LongestMatch scanner() {
    return new LongestMatch(rules.stream().map(RegularExpression::toNfa).toList(), text);
  }

  private void markToken(
      LongestMatch.Token due,
      String lexeme,
      Optional<Integer> rule,
      boolean isReal,
      int number,
      Tally tally) {
    if (!lexeme.equals(due.lexeme())) {
      tally.wrong(
          Code.WRONG_STEP.of("tokenize.wrong-cut", number, lexeme),
          Text.of(
              lexeme.length() < due.lexeme().length()
                  ? "tokenize.hint-longer"
                  : "tokenize.hint-no-match",
              lexeme));
    } else if (rule.isEmpty()) {
      tally.wrong(Code.UNANSWERED.of("sheet.blank-cell", lexeme, Text.of("tokenize.token")));
    } else if (!rule.equals(Optional.of(due.rule()))) {
      boolean alsoMatches =
          rule.filter(index -> index >= 0 && due.lengths().get(index) == lexeme.length())
              .isPresent();
      tally.wrong(
          Code.WRONG_STEP.of("tokenize.wrong-name", number, lexeme),
          Text.of(alsoMatches ? "tokenize.hint-priority" : "tokenize.hint-name", lexeme));
    } else if (isReal) {
      tally.right();
    } else {
      tally.carried();
    }
  }

  private static Text reason(LongestMatch.Token token) {
    if (token.rule() == LongestMatch.ERROR) {
      return Text.of("tokenize.why-error");
    }
    long matches = token.lengths().stream().filter(length -> length > 0).count();
    return Text.of(
        token.isTie()
            ? "tokenize.why-tie"
            : matches == 1 ? "tokenize.why-only" : "tokenize.why-longest");
  }

  private String unquoted(String lexeme) {
    return !text.contains(lexeme) && lexeme.matches("[\"'“‘«`].+[\"'”’»`]")
        ? lexeme.substring(1, lexeme.length() - 1)
        : lexeme;
  }

  private Optional<Integer> rule(Entry cell) {
    Optional<Integer> rule = ruleNamed(cell);
    if (rule.isEmpty() && !cell.isBlank()) {
      throw cell.unreadable(
          Text.of("sheet.unknown-name", cell.text(), String.join(", ", names) + ", " + ERROR));
    }
    return rule;
  }

  private Optional<Integer> ruleNamed(Entry cell) {
    return IntStream.range(LongestMatch.ERROR, names.size())
        .boxed()
        .filter(rule -> name(rule).equalsIgnoreCase(cell.text()))
        .findFirst();
  }

  private String name(int rule) {
    return rule == LongestMatch.ERROR ? ERROR : names.get(rule);
  }

  private List<List<Text>> rows(Budget budget) {
    return scanner().tokens(budget).stream()
        .map(token -> Written.row(token.lexeme(), name(token.rule())))
        .toList();
  }

  private Text written(List<List<Text>> rows) {
    return SheetText.of(form()).rows("tokens", rows);
  }
}
