package dev.nerode.notation.run;

import dev.nerode.notation.Spelling;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.run.Configuration;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.TapeView;
import dev.nerode.theory.turing.TuringMachine;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the configurations of one machine's run on one word, as {@link ConfigurationWriter} writes
 * them and as people type them. A text such as {@code Xq101} can be read in more than one way, so
 * every reading is given. A Turing machine's tapes come back at offset 0.
 */
public final class ConfigurationReader {
  private static final Pattern STEP_SIGN = Pattern.compile("[⊢├⊦→⇒↦]|\\|[-—–]+|[-=]+>|\\s\\|\\s");
  private static final Pattern NUMBERING = Pattern.compile("^\\s*\\d{1,3}[.):]\\s+");
  private static final int LONGEST = 400;
  private static final int MOST_READINGS = 64;

  private final StateMachine machine;
  private final String word;
  private final List<String> states;
  private final List<String> symbols;

  public ConfigurationReader(StateMachine machine, String word) {
    this.machine = machine;
    this.word = word;
    this.states = machine.states().stream().map(ConfigurationReader::plain).toList();
    this.symbols =
        machine instanceof TuringMachine turing
            ? turing.tapeSymbols()
            : machine instanceof Pda pda ? pda.stackSymbols() : List.of();
  }

  /** The configurations on a line, between signs such as ⊢ and without a number in front. */
  public static List<String> split(String line) {
    return STEP_SIGN
        .splitAsStream(NUMBERING.matcher(line).replaceFirst(""))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  /**
   * Empty if the text has the right form but is no configuration on this word. Throws {@link
   * UnreadableInput} if its form is wrong or it names no state.
   */
  public List<Configuration> readings(String typed) {
    if (typed.length() > LONGEST) {
      throw new UnreadableInput(Code.TOO_LARGE.of("trace.too-long", LONGEST));
    }
    return machine instanceof TuringMachine turing ? onTapes(turing, typed) : inTuple(typed);
  }

  /** The number of the state that the text names, or -1. */
  public int state(String typed) {
    String name = plain(typed).replace(" ", "");
    List<String> known = states.stream().map(state -> state.replace(" ", "")).toList();
    int exact = known.indexOf(name);
    return exact >= 0
        ? exact
        : known.stream().map(ConfigurationReader::loose).toList().indexOf(loose(name));
  }

  /** Tape or stack symbols, side by side or between spaces. The longest symbol wins. */
  public List<String> cells(String typed) {
    List<String> cells = new ArrayList<>();
    String text = plain(typed);
    for (int at = 0; at < text.length(); ) {
      int from = at;
      Optional<String> known =
          symbols.stream()
              .filter(symbol -> text.startsWith(plain(symbol), from))
              .max(Comparator.comparingInt(String::length));
      String next = known.orElse(text.substring(at, at + 1));
      at += Math.max(1, plain(next).length());
      if (known.isPresent()) {
        cells.add(next);
      } else if (machine instanceof TuringMachine turing
          && (Spelling.isBlank(next) || next.equals("B"))) {
        cells.add(turing.blank());
      } else if (!next.isBlank() && !next.equals(",") && !Spelling.isEmptyWord(next)) {
        cells.add(next);
      }
    }
    return cells;
  }

  /** An input or an output, with any sign for the empty word. */
  public String word(String typed) {
    String text = typed.replace(" ", "");
    return (Spelling.isEmptyWord(text) && !machine.alphabet().spells(text)) ? "" : text;
  }

  private List<Configuration> inTuple(String typed) {
    String text = unbracketed(typed);
    int wanted = (machine instanceof Pda || machine instanceof Transducer) ? 3 : 2;
    List<String> parts =
        List.of(text.split(text.contains(",") ? "," : text.contains(";") ? ";" : " +", -1));
    // A state such as {p,q} has commas of its own.
    for (int first = 1; first <= parts.size(); first++) {
      int state = state(String.join(",", parts.subList(0, first)));
      List<String> rest = new ArrayList<>(parts.subList(first, parts.size()));
      if (state < 0 || rest.size() < wanted - 1 || (wanted == 2 && rest.size() > 1)) {
        continue;
      }
      String unread = word(rest.remove(0));
      String memory = String.join(" ", rest);
      requireKnown(unread.chars().mapToObj(Character::toString), machine.alphabet()::spells);
      requireKnown(
          machine instanceof Pda ? stack(memory).stream() : Stream.empty(), symbols::contains);
      return !word.endsWith(unread)
          ? List.of()
          : List.of(
              new Configuration(
                  state,
                  word.length() - unread.length(),
                  machine instanceof Pda ? stack(memory) : List.of(),
                  List.of(),
                  machine instanceof Transducer ? word(memory) : ""));
    }
    throw unreadable(
        typed,
        machine instanceof Pda ? "pda" : machine instanceof Transducer ? "transducer" : "finite");
  }

  private List<String> stack(String typed) {
    return (word(typed).isEmpty() && !symbols.contains(typed.strip())) ? List.of() : cells(typed);
  }

  private List<Configuration> onTapes(TuringMachine turing, String typed) {
    String[] tapes = unbracketed(typed).split(";", -1);
    if (tapes.length != turing.tapes()) {
      throw unreadable(typed, turing.tapes() == 1 ? "tape" : "tapes");
    }
    List<Configuration> readings = new ArrayList<>();
    for (int state = 0; state < states.size(); state++) {
      List<List<TapeView>> views = List.of(List.of());
      for (String tape : tapes) {
        List<TapeView> own = around(turing, states.get(state), plain(unbracketed(tape)));
        views =
            views.stream()
                .flatMap(
                    before ->
                        own.stream()
                            .map(view -> Stream.concat(before.stream(), Stream.of(view)).toList()))
                .limit(MOST_READINGS)
                .toList();
      }
      for (List<TapeView> view : views) {
        readings.add(Configuration.on(state, view));
      }
    }
    if (readings.isEmpty()) {
      throw unreadable(typed, turing.tapes() == 1 ? "tape" : "tapes");
    }
    // The likeliest reading has the longest name for its state.
    readings.sort(Comparator.comparingInt(reading -> -states.get(reading.state()).length()));
    List<Configuration> possible =
        readings.stream().filter(reading -> allCells(reading).allMatch(symbols::contains)).toList();
    requireKnown(
        possible.isEmpty() ? allCells(readings.get(0)) : Stream.empty(), symbols::contains);
    return possible;
  }

  private static Stream<String> allCells(Configuration configuration) {
    return configuration.tapes().stream().flatMap(tape -> tape.cells().stream());
  }

  /**
   * A symbol that the machine lacks is a slip of typing or encoding, and should cost no attempt.
   */
  private static void requireKnown(Stream<String> typed, Predicate<String> known) {
    Optional<String> foreign = typed.filter(known.negate()).findFirst();
    if (foreign.isPresent()) {
      throw new UnreadableInput(Code.UNKNOWN_SYMBOL.of("trace.unknown-symbol", foreign.get()));
    }
  }

  /** The tape for each place at which the state's name stands, or as {@code q, left, right}. */
  private List<TapeView> around(TuringMachine turing, String state, String text) {
    String[] triple = text.split(",", -1);
    if (triple.length == 3 && triple[0].strip().equals(state) && !symbols.contains(",")) {
      return List.of(tape(turing, triple[1], triple[2]));
    }
    String name =
        "(?i:"
            + Pattern.quote(state).replaceFirst("(?<=\\p{L})(?=\\d+\\\\E$)", "\\\\E_?\\\\Q")
            + ")";
    // Where spaces set the name apart, it is not looked for among the cells.
    for (String form : List.of("[\\[(]" + name + "[\\])]|(?<!\\S)" + name + "(?!\\S)", name)) {
      List<TapeView> views =
          Pattern.compile(form)
              .matcher(text)
              .results()
              .map(at -> tape(turing, text.substring(0, at.start()), text.substring(at.end())))
              .toList();
      if (!views.isEmpty()) {
        return views;
      }
    }
    return List.of();
  }

  private TapeView tape(TuringMachine turing, String left, String right) {
    List<String> cells = cells(left);
    int head = cells.size();
    cells.addAll(cells(right));
    TapeView view = TapeView.of(cells, head, 0, turing.blank());
    return new TapeView(view.cells(), view.head(), 0);
  }

  private String unbracketed(String typed) {
    String text = typed.strip().replaceFirst("(?<=[)\\]])[.,]$", "");
    boolean bracketed =
        text.matches("\\(.*\\)|\\[.*]|⟨.*⟩")
            && (!(machine instanceof TuringMachine) || !text.substring(1).matches(".*[(\\[].*"));
    return bracketed ? text.substring(1, text.length() - 1).strip() : text;
  }

  private static UnreadableInput unreadable(String typed, String form) {
    return new UnreadableInput(
        Code.SYNTAX.of("trace.unreadable", typed, Text.of("trace.form-" + form)));
  }

  /** With subscripts as ordinary digits. */
  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
  }

  private static String loose(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }
}
