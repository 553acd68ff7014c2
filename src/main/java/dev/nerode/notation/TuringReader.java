package dev.nerode.notation;

import dev.nerode.text.internal.Code;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.turing.TuringMachine.Move;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes a Turing machine of a draft: quintuples or quadruples, on one tape or several. */
final class TuringReader {
  private static final Pattern BETWEEN_FIELDS = Pattern.compile("[\\s,]++");
  private static final Pattern PAIRS = Pattern.compile("[LRS]\\), ?\\([^(),]{1,9}, ?[LRS]\\)");
  private static final Pattern BETWEEN_READS = Pattern.compile("[\\s|]++");

  /** Ordinary characters that some books use for the blank. */
  private static final List<String> BOOK_BLANKS = List.of("B", "Δ", "ε", "λ", "Λ", "#", "b");

  private final Draft draft;
  private final StateTable states;
  private final InputSymbols symbols;
  private final boolean bounded;
  private final Set<String> readBare = new HashSet<>();
  private final List<Transition> transitions = new ArrayList<>();
  private String blank = "_";
  private boolean anyBlankSpelling = true;
  private int tapes;
  private boolean quintuples;

  TuringReader(Draft draft, StateTable states, boolean bounded) {
    this.draft = draft;
    this.states = states;
    this.symbols = InputSymbols.of(draft);
    this.bounded = bounded;
  }

  TuringMachine read() {
    tapes = draft.value(Header.TAPES).map(TuringReader::count).orElseGet(this::impliedTapes);
    Limits.TAPES.check(tapes);
    draft.steps.stream()
        .filter(step -> !step.leadsNowhere())
        .forEach(step -> reads(step).forEach(read -> readBare.add(read.text())));
    chooseBlank();
    for (Step step : draft.steps) {
      step.options().forEach(option -> add(step, option));
    }
    StateTable.Roles roles = states.roles();
    Set<String> reserved = TapeAlphabet.reserved(blank, bounded);
    Alphabet alphabet =
        symbols.isStated()
            ? symbols.alphabet()
            : TapeAlphabet.infer(transitions, reserved, draft.options.symbolsToRun());
    TuringMachine machine =
        new TuringMachine(
            alphabet,
            roles.names(),
            roles.start(),
            roles.accepting(),
            blank,
            tapes,
            bounded,
            transitions);
    if (symbols.isStated()) {
      TapeAlphabet.neverOnTape(machine)
          .forEach(
              symbol -> draft.notice(Code.NEVER_ON_TAPE, Snippet.of(symbol, 0).shown(), blank));
    }
    return machine;
  }

  boolean sawOnlyQuadruples() {
    return !quintuples && !transitions.isEmpty();
  }

  private static int count(Snippet value) {
    if (!value.text().matches("[1-9]\\d{0,8}")) {
      throw value.error("bad-tapes");
    }
    return Integer.parseInt(value.text());
  }

  private int impliedTapes() {
    return draft.steps.stream()
        .filter(step -> !step.leadsNowhere())
        .findFirst()
        .filter(
            step ->
                2 * reads(step).size() == step.options().get(0).rest().items(BETWEEN_FIELDS).size())
        .map(step -> Math.max(1, reads(step).size()))
        .orElse(1);
  }

  private void chooseBlank() {
    Optional<Snippet> declared = draft.value(Header.BLANK);
    if (declared.isPresent()) {
      if (declared.get().words().size() != 1 || declared.get().unquoted().isEmpty()) {
        throw declared.get().error("bad-blank");
      }
      blank = name(declared.get());
      anyBlankSpelling = Spelling.isBlank(blank) || !readBare.contains(declared.get().text());
      if (symbols.has(blank)) {
        throw declared.get().error("blank-in-alphabet");
      }
    } else if (symbols.has(blank)) {
      blank = "□";
    } else if (!bounded && readBare.stream().noneMatch(Spelling::isBlank)) {
      BOOK_BLANKS.stream()
          .filter(
              sign ->
                  readBare.contains(sign)
                      && !symbols.has(sign)
                      && (symbols.isStated() || !sign.matches("[b#]")))
          .findFirst()
          .ifPresent(
              sign -> {
                blank = sign;
                draft.notice(Code.ASSUMED_BLANK, sign);
              });
    }
  }

  private static List<Snippet> reads(Step step) {
    List<Snippet> reads = new ArrayList<>();
    for (Snippet field : step.reads()) {
      if (field.isEmpty()) {
        throw field.error("no-symbol");
      }
      reads.addAll(field.length() == 1 ? List.of(field) : field.items(BETWEEN_READS));
    }
    return reads.size() > 1 ? unbracketed(reads) : reads;
  }

  /** Drops the brackets that group the symbols of several tapes. */
  private static List<Snippet> unbracketed(List<Snippet> fields) {
    return fields.stream()
        .map(
            field ->
                field.length() > 1
                        && (field.startsWith("(") || field.startsWith("[") || field.startsWith("{"))
                    ? field.from(1)
                    : field)
        .map(
            field ->
                field.length() > 1
                        && (field.endsWith(")") || field.endsWith("]") || field.endsWith("}"))
                    ? field.part(0, field.length() - 1)
                    : field)
        .toList();
  }

  private void add(Step step, Step.Headed option) {
    Snippet target = option.state();
    List<Snippet> fields = option.rest().items(BETWEEN_FIELDS);
    if (tapes > 1) {
      quintuples = true;
      add(step, target, actions(step, reads(step), unbracketed(fields)));
      return;
    }
    if (fields.isEmpty() && isStateLast(target, states)) { // 1RB
      fields = List.of(target.part(0, 1), target.part(1, 2));
      target = target.from(2);
    } else if (isStateLast(option, states)) {
      Snippet write = target;
      target = fields.get(1);
      fields = List.of(write, fields.get(0));
    }
    if (fields.isEmpty()
        && target.length() > 2
        && !states.isKnown(target)
        && !target.contains("\"")) { // q1XR
      fields = List.of(target.from(target.length() - 2));
      target = target.part(0, target.length() - 2);
    }
    if (fields.size() == 1 && isGlued(fields.get(0))) {
      fields = List.of(fields.get(0).part(0, 1), fields.get(0).from(1));
    }
    if (fields.isEmpty() || fields.size() > 2 || reads(step).isEmpty()) {
      throw step.result().error("turing-right");
    }
    quintuples |= fields.size() == 2;
    for (Snippet read : reads(step)) {
      add(
          step,
          target,
          List.of(
              fields.size() == 1
                  ? quadruple(read, fields.get(0))
                  : action(read, fields.get(0), fields.get(1))));
    }
  }

  /** Whether that is a symbol, a move and a state, as in {@code X, R, q1}. */
  static boolean isStateLast(Step.Headed option, StateTable states) {
    List<Snippet> rest = option.rest().items(BETWEEN_FIELDS);
    return rest.size() == 2
        && !states.isKnown(option.state())
        && Vocabulary.move(rest.get(0)).isPresent()
        && (states.isKnown(rest.get(1))
            || (rest.get(1).length() > option.state().length()
                && Vocabulary.move(rest.get(1)).isEmpty()));
  }

  static boolean isStateLast(Snippet glued, StateTable states) {
    return glued.text().matches(".[LRID].+")
        && !states.isKnown(glued)
        && states.isKnown(glued.from(2));
  }

  private boolean isGlued(Snippet field) {
    return field.length() == 2
        && !readBare.contains(field.text())
        && field.text().matches(".[LRSIDPN]");
  }

  private void add(Step step, Snippet target, List<Action> actions) {
    transitions.add(new Transition(states.number(step.from()), states.number(target), actions));
    Limits.TRANSITIONS.check(transitions.size());
  }

  /** All the writes and then all the moves, or a write and a move for each tape in turn. */
  private List<Action> actions(Step step, List<Snippet> reads, List<Snippet> fields) {
    if (reads.size() != tapes || fields.size() != 2 * tapes) {
      throw step.result().error("turing-tapes", tapes);
    }
    boolean movesLast =
        fields.subList(tapes, fields.size()).stream()
            .allMatch(field -> Vocabulary.move(field).isPresent());
    boolean paired =
        !movesLast
            || (step.result().matcher(PAIRS).find() && Vocabulary.move(fields.get(1)).isPresent());
    return IntStream.range(0, tapes)
        .mapToObj(
            tape ->
                paired
                    ? action(reads.get(tape), fields.get(2 * tape), fields.get(2 * tape + 1))
                    : action(reads.get(tape), fields.get(tape), fields.get(tapes + tape)))
        .toList();
  }

  private Action action(Snippet read, Snippet write, Snippet move) {
    if (Vocabulary.move(move).isEmpty()
        && write.text().matches("[LR]")) { // some books put the move first
      return new Action(symbol(read), symbol(move), Vocabulary.move(write).orElseThrow());
    }
    return new Action(
        symbol(read),
        symbol(write),
        Vocabulary.move(move).orElseThrow(() -> move.error("bad-move")));
  }

  private Action quadruple(Snippet read, Snippet act) {
    boolean onTape =
        readBare.contains(act.text())
            || (symbols.has(act.text()) && !readBare.contains(Quoting.quote(act.text())));
    Optional<Move> move = Vocabulary.move(act);
    if (move.isPresent() && onTape && act.text().matches("[LRID]")) {
      throw act.ambiguity("move-or-symbol");
    }
    return move.isPresent() && !onTape
        ? new Action(symbol(read), symbol(read), move.get())
        : new Action(symbol(read), symbol(act), Move.STAY);
  }

  private String symbol(Snippet token) {
    String name = name(token);
    boolean spellsBlank = Spelling.isBlank(token.text()) || Spelling.isEmptyWord(token.text());
    return name.isEmpty() || (anyBlankSpelling && spellsBlank && !symbols.has(name)) ? blank : name;
  }

  private static String name(Snippet token) {
    return token.isQuoted() ? token.unquoted() : Spelling.tidyName(token.text());
  }
}
