package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.StateReader;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Words;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.method.Regexes;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The variables of an automaton's equations. While an equation is read and compared, each variable
 * is one more symbol, so that a right side is an ordinary expression.
 */
final class Unknowns {
  /** Letters that no notation gives a meaning to, and no course uses as symbols. */
  private static final char FIRST_STAND_IN = '\uA000';

  private final Nfa nfa;
  private final List<String> names;
  private final Map<String, Integer> spellings = new HashMap<>();
  private final Pattern anySpelling;

  Unknowns(Nfa nfa) {
    this.nfa = nfa;
    String letter = freeLetter(nfa.alphabet());
    boolean numbered =
        nfa.states().stream().allMatch(state -> state.matches("q?\\d+"))
            && nfa.states().stream().map(state -> state.replace("q", "")).distinct().count()
                == nfa.states().size();
    this.names =
        nfa.states().stream()
            .map(state -> letter + (numbered ? state.replace("q", "") : state))
            .toList();
    for (int state = 0; state < names.size(); state++) {
      for (String index : List.of(names.get(state).substring(1), nfa.states().get(state))) {
        for (String head : List.of(letter, letter.toLowerCase(Locale.ROOT))) {
          for (String spelling :
              List.of(head + index, head + "_" + index, head + "_{" + index + "}")) {
            spellings.putIfAbsent(StateReader.plain(spelling), state);
          }
        }
      }
    }
    this.anySpelling =
        Pattern.compile(
            spellings.keySet().stream()
                .sorted(Words.SHORTLEX.reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|")));
  }

  String name(int state) {
    return names.get(state);
  }

  Regex symbol(int state) {
    return new Regex.Literal(standIn(state));
  }

  /** The state whose variable that symbol stands for, or -1. */
  int stateOf(char symbol) {
    int state = symbol - FIRST_STAND_IN;
    return state >= 0 && state < names.size() ? state : -1;
  }

  /** The automaton's symbols and the variables. */
  Alphabet alphabet() {
    return nfa.alphabet()
        .union(
            Alphabet.of(
                IntStream.range(0, names.size())
                    .mapToObj(state -> String.valueOf(standIn(state)))
                    .collect(Collectors.joining())));
  }

  int leftSide(Entry entry) {
    Integer state = spellings.get(StateReader.plain(entry));
    if (state == null) {
      throw entry.unreadable(Text.of("sheet.unknown-name", entry.text(), String.join(", ", names)));
    }
    return state;
  }

  Regex rightSide(Entry entry) {
    String text =
        anySpelling
            .matcher(StateReader.plain(entry))
            .replaceAll(
                found ->
                    String.valueOf(standIn(Objects.requireNonNull(spellings.get(found.group())))));
    try {
      return new ExpressionReader(alphabet()).read(new Entry(text, entry.line()));
    } catch (UnreadableInput e) {
      throw new UnreadableInput(
          new Feedback(e.reason().code(), named(e.reason().message())), entry.line(), 0);
    }
  }

  /** The text with the variables' names in place of their symbols. */
  Text named(Text text) {
    return voice ->
        text.in(voice)
            .chars()
            .mapToObj(
                sign ->
                    stateOf((char) sign) < 0
                        ? String.valueOf((char) sign)
                        : name(stateOf((char) sign)))
            .collect(Collectors.joining());
  }

  /** The sum of these terms. A number past the last state stands for the constant term. */
  Regex sum(Map<Integer, Regex> terms) {
    return Regexes.anyOf(
        terms.entrySet().stream().map(term -> term(term.getValue(), term.getKey())).toList());
  }

  Text equation(int state, Regex right) {
    List<Regex> terms = right instanceof Regex.Union union ? union.options() : List.of(right);
    return voice ->
        name(state)
            + " = "
            + named(
                    Text.join(
                        " " + voice.union() + " ", terms.stream().map(Written::regex).toList()))
                .in(voice);
  }

  private Regex term(Regex coefficient, int state) {
    if (state >= names.size()) {
      return coefficient;
    }
    return coefficient instanceof Regex.EmptyWord
        ? symbol(state)
        : new Regex.Concat(List.of(coefficient, symbol(state)));
  }

  private static char standIn(int state) {
    return (char) (FIRST_STAND_IN + state);
  }

  private static String freeLetter(Alphabet alphabet) {
    return Stream.of("X", "Y", "Z", "W")
        .filter(
            letter -> !alphabet.spells(letter) && !alphabet.spells(letter.toLowerCase(Locale.ROOT)))
        .findFirst()
        .orElse("Ξ");
  }
}
