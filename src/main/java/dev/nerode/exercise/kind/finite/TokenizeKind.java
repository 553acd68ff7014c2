package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.generate.regular.RandomMachines;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.RegexReader;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.method.LongestMatch;
import dev.nerode.theory.regular.method.Regexes;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes and reads exercises of the kind {@code tokenize}. */
final class TokenizeKind {
  private static final int LONGEST_TEXT = 200;
  private static final int MOST_RULES = 20;
  private static final int LONGEST_PIECE = 5;
  private static final int TEXTS_FOR_EACH_SCANNER = 20;

  private static final Pattern SHORTHAND = Pattern.compile("\\[\\w*\\w-\\w|\"");

  private TokenizeKind() {}

  /** Makes the text, and the rules too unless the exercise has its own. */
  static Fields generate(Fields exercise, Draw draw) {
    draw.allowOnly("rules", "length");
    int length = draw.count("length", 3, 20, 5, 7, 9);
    int count = draw.count("rules", 3, 6, 3, 4, 5);
    TokenizeTask task =
        draw.until(
            () -> {
              TokenizeTask scanner =
                  exercise.has("tokens")
                      ? scanner(exercise, "")
                      : randomScanner(count, draw.random());
              return Stream.generate(() -> withText(scanner, length, draw.random()))
                  .limit(TEXTS_FOR_EACH_SCANNER)
                  .filter(drawn -> isInstructive(drawn, length, exercise.has("tokens"), draw))
                  .findFirst();
            });
    Fields made = Fields.NONE.with("text", task.text());
    if (exercise.has("tokens")) {
      return made;
    }
    Fields tokens = Fields.NONE;
    for (int rule = 0; rule < count; rule++) {
      tokens =
          tokens.with(
              task.names().get(rule),
              TextWriter.write(task.rules().get(rule).tree(), Voice.ENGLISH));
    }
    return made.with("tokens", tokens).with("plus", ReadOptions.PlusMeans.UNSAID);
  }

  static Task read(Fields exercise) {
    String text = exercise.text("text").strip().replaceAll("\\s+", " ");
    if (text.isEmpty() || exercise.exceeds(text.length(), LONGEST_TEXT)) {
      throw exercise.fault("text", Text.of("tokenize.text-size", LONGEST_TEXT));
    }
    return scanner(exercise, text);
  }

  private static TokenizeTask scanner(Fields exercise, String text) {
    Fields tokens = exercise.section("tokens");
    List<String> names = List.copyOf(tokens.values().keySet());
    long different =
        Stream.concat(names.stream(), Stream.of(TokenizeTask.ERROR))
            .map(name -> name.toLowerCase(Locale.ROOT))
            .distinct()
            .count();
    if (names.isEmpty()
        || exercise.exceeds(names.size(), MOST_RULES)
        || different != names.size() + 1) {
      throw exercise.fault("tokens", Text.of("tokenize.bad-names", MOST_RULES, TokenizeTask.ERROR));
    }
    ReadOptions options =
        new ReadOptions(MachineType.REGEX, null, GivenMachines.plus(exercise), null);
    List<RegularExpression> rules =
        names.stream()
            .map(name -> tokens.parsed(name, rule -> RegexReader.read(rule, options)))
            .toList();
    List<Text> shown =
        IntStream.range(0, names.size())
            .mapToObj(rule -> shown(tokens.text(names.get(rule)), rules.get(rule)))
            .toList();
    return new TokenizeTask(names, rules, shown, text);
  }

  /** A rule with quotes, or a range such as [a-z], is shown as written and not spelled out. */
  private static Text shown(String source, RegularExpression rule) {
    return SHORTHAND.matcher(source).find()
        ? Text.literal(source.strip())
        : Written.regex(rule.tree());
  }

  /** A fixed word, like a keyword, and rules with one star each that compete with it. */
  private static TokenizeTask randomScanner(int count, SeededRandom random) {
    Alphabet alphabet = Alphabet.of(count > 3 ? "abc" : "ab");
    Set<Regex> rules = new LinkedHashSet<>();
    while (rules.size() < count) {
      Regex rule = RandomMachines.regex(alphabet, random.between(2, 3), random).tree();
      List<Regex> nodes = Regexes.subexpressions(rule);
      long stars = nodes.stream().filter(Regex.Star.class::isInstance).count();
      boolean plain =
          nodes.stream()
              .filter(Regex.Union.class::isInstance)
              .map(Regexes::children)
              .allMatch(options -> options.stream().distinct().count() == options.size());
      if (plain && !Regexes.isNullable(rule) && stars == (rules.isEmpty() ? 0 : 1)) {
        rules.add(rule);
      }
    }
    List<RegularExpression> shuffled =
        random.shuffled(rules).stream().map(rule -> new RegularExpression(alphabet, rule)).toList();
    return new TokenizeTask(
        IntStream.rangeClosed(1, count).mapToObj(number -> "T" + number).toList(),
        shuffled,
        shuffled.stream().map(rule -> Written.regex(rule.tree())).toList(),
        "");
  }

  private static TokenizeTask withText(TokenizeTask scanner, int length, SeededRandom random) {
    StringBuilder text = new StringBuilder();
    for (int piece = random.between(length, length + length / 2); piece > 0; piece--) {
      String word = member(random.pick(scanner.rules()).tree(), random);
      text.append(word, 0, Math.min(word.length(), LONGEST_PIECE))
          .append(random.percent(15) ? " " : "");
    }
    return new TokenizeTask(
        scanner.names(), scanner.rules(), scanner.shown(), text.toString().strip());
  }

  private static String member(Regex regex, SeededRandom random) {
    if (regex instanceof Regex.Literal literal) {
      return String.valueOf(literal.symbol());
    }
    if (regex instanceof Regex.Union union) {
      return member(random.pick(union.options()), random);
    }
    int times =
        regex instanceof Regex.Star
            ? random.below(3)
            : regex instanceof Regex.Plus ? random.between(1, 2) : 1;
    return Collections.nCopies(times, Regexes.children(regex)).stream()
        .flatMap(List::stream)
        .map(part -> member(part, random))
        .collect(Collectors.joining());
  }

  /**
   * Several rules are used, and the longest match decides. With random rules, their order decides
   * too and, above the easy level, the scanner has to back up; an author's rules may not allow
   * that.
   */
  private static boolean isInstructive(TokenizeTask task, int length, boolean ownRules, Draw draw) {
    List<LongestMatch.Token> tokens = task.scanner().tokens(draw.budget());
    if (tokens.size() != length
        || tokens.stream().filter(token -> token.rule() == LongestMatch.ERROR).count()
            > draw.level().choose(0, 0, 1)
        || tokens.stream().map(LongestMatch.Token::rule).distinct().count()
            < Math.min(3, task.names().size())
        || tokens.stream().anyMatch(token -> token.lexeme().length() > LONGEST_PIECE + 2)) {
      return false;
    }
    return ownRules
        || (tokens.stream()
                .anyMatch(
                    token ->
                        token.lengths().stream()
                            .anyMatch(match -> match > 0 && match < token.lexeme().length()))
            && tokens.stream().anyMatch(LongestMatch.Token::isTie)
            && (draw.level() == Level.EASY
                || tokens.stream().anyMatch(token -> token.scanned() > token.lexeme().length())));
  }
}
