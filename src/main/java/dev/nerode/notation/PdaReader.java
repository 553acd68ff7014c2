package dev.nerode.notation;

import dev.nerode.text.internal.Code;
import dev.nerode.theory.contextfree.Pda;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a pushdown automaton of a draft. */
final class PdaReader {
  /** A symbol that needs no spaces around it, such as A, Z0 or X'. */
  static final Pattern SIMPLE = Pattern.compile("\\p{L}\\d*+'*+|.");

  private static final Pattern BETWEEN_PUSHED = Pattern.compile("[\\s,]++");
  private static final List<String> USUAL_BOTTOMS = List.of("Z0", "z0", "z", "$", "#", "⊥", "A0");

  private final Draft draft;
  private final StateTable states;
  private final InputSymbols symbols;
  private final Set<String> declared = new HashSet<>();
  private final Set<String> popped = new LinkedHashSet<>();
  private final Lexicon known = new Lexicon();
  private int pushed;

  PdaReader(Draft draft, StateTable states) {
    this.draft = draft;
    this.states = states;
    this.symbols = InputSymbols.of(draft);
  }

  Pda read() {
    Optional<String> bottom = declaredBottom();
    bottom.ifPresent(declared::add);
    draft
        .values(Header.WORK_SYMBOLS)
        .forEach(set -> InputSymbols.listed(set).forEach(item -> declared.add(stackSymbol(item))));
    draft.steps.forEach(step -> popped.add(stackSymbol(pop(step))));
    Stream.concat(declared.stream(), popped.stream()).forEach(known::add);
    List<Pda.Move> moves = new ArrayList<>();
    for (Step step : draft.steps) {
      requireOnePop(pop(step));
      Snippet read = step.reads().get(0);
      List<String> labels = read.isEmpty() ? List.of("") : symbols.label(read);
      for (Step.Headed option : step.options()) {
        if (option.rest().isEmpty() && !step.result().contains(",")) {
          throw step.result().error("no-push");
        }
        List<String> push = push(option.rest());
        for (String label : labels) {
          moves.add(
              new Pda.Move(
                  states.number(step.from()),
                  label,
                  stackSymbol(pop(step)),
                  states.number(option.state()),
                  push));
        }
        Limits.TRANSITIONS.check(moves.size());
      }
    }
    StateTable.Roles roles = states.roles();
    return new Pda(
        symbols.alphabet(),
        roles.names(),
        roles.start(),
        roles.accepting(),
        bottom.orElseGet(() -> impliedBottom(moves, roles.start())),
        acceptance(roles),
        moves);
  }

  private Optional<String> declaredBottom() {
    Optional<Snippet> value = draft.value(Header.STACK);
    if (value.isPresent() && InputSymbols.listed(value.get()).size() > 1) {
      throw value.get().error("bad-bottom");
    }
    return value.map(bottom -> stackSymbol(bottom.without('{', '}')));
  }

  private static Snippet pop(Step step) {
    if (step.reads().size() != 2) {
      throw (step.reads().isEmpty() ? step.from() : step.reads().get(0)).error("pda-left");
    }
    return step.reads().get(1);
  }

  private static String stackSymbol(Snippet token) {
    if (Spelling.isEmptyWord(token.text())) {
      return "";
    }
    return token.isQuoted() ? token.unquoted() : Spelling.tidyName(token.text());
  }

  /** A pop of {@code AB}, where A or B is a symbol by itself, is most likely two symbols. */
  private void requireOnePop(Snippet pop) {
    String name = stackSymbol(pop);
    if (pop.isQuoted()
        || name.isEmpty()
        || declared.contains(name)
        || SIMPLE.matcher(name).matches()) {
      return;
    }
    boolean compound =
        SIMPLE
            .matcher(name)
            .results()
            .allMatch(part -> popped.contains(part.group()) || declared.contains(part.group()));
    if (compound || pop.words().size() > 1) {
      throw pop.error("long-pop");
    }
  }

  private List<String> push(Snippet text) {
    List<String> push = new ArrayList<>();
    for (Snippet word : text.length() == 1 ? List.of(text) : text.items(BETWEEN_PUSHED)) {
      if (word.isQuoted() || Spelling.isEmptyWord(word.text())) {
        push.add(stackSymbol(word));
      } else if (word.contains("\"")) {
        throw word.error("glued-quotes");
      } else {
        splitGlued(word, push);
      }
    }
    push.removeIf(String::isEmpty);
    pushed += push.size();
    Limits.LENGTH.check(pushed);
    return push;
  }

  /** Splits {@code AZ0} into the longest symbols that the machine pops. */
  private void splitGlued(Snippet word, List<String> push) {
    String glued =
        word.startsWith("(") || word.startsWith("[") || word.startsWith("{")
            ? Spelling.normalize(word.text()).replace("_", "")
            : Spelling.tidyName(word.text());
    Limits.LENGTH.check((long) pushed + push.size() + glued.length());
    Matcher simple = SIMPLE.matcher(glued);
    for (int at = 0; at < glued.length(); ) {
      List<String> names = known.at(glued, at);
      String symbol =
          names.isEmpty() ? (simple.find(at) ? simple.group() : glued.substring(at)) : names.get(0);
      if (names.isEmpty() && symbol.length() > 1 && popped.contains(symbol.substring(1, 2))) {
        symbol = symbol.substring(0, 1);
      }
      push.add(symbol);
      at += symbol.length();
    }
  }

  /** Z, unless the machine could not start with it and plainly counts on another. */
  private String impliedBottom(List<Pda.Move> moves, int start) {
    if (popped.contains("Z")) {
      return "Z";
    }
    Set<String> unexplained = new LinkedHashSet<>(popped);
    unexplained.remove("");
    moves.forEach(
        move ->
            move.push().stream()
                .filter(symbol -> !symbol.equals(move.pop()))
                .forEach(unexplained::remove));
    Optional<String> bottom =
        USUAL_BOTTOMS.stream()
            .filter(unexplained::contains)
            .findFirst()
            .or(
                () ->
                    moves.stream()
                        .filter(move -> move.from() == start)
                        .map(Pda.Move::pop)
                        .filter(unexplained::contains)
                        .findFirst());
    bottom.ifPresent(symbol -> draft.notice(Code.ASSUMED_BOTTOM, symbol));
    if (bottom.isEmpty()
        && !moves.isEmpty()
        && moves.stream().noneMatch(move -> move.from() == start && move.pop().isEmpty())) {
      draft.notice(Code.DEFAULT_BOTTOM);
    }
    return bottom.orElse("Z");
  }

  private Pda.Acceptance acceptance(StateTable.Roles roles) {
    Pda.Acceptance by =
        draft.value(Header.BY).map(Vocabulary::acceptance).orElse(draft.options.by());
    if (by == null && roles.accepting().isEmpty()) {
      draft.notice(Code.NO_ACCEPTING_STATE);
    }
    return by == null ? Pda.Acceptance.FINAL_STATE : by;
  }
}
