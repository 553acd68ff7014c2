package dev.nerode.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads transitions that are written one by one, with arrows, as a function or as tuples. */
final class StepLines {
  private static final Pattern FUNCTION =
      Pattern.compile("\\.?(\\p{L}[\\p{L}\\p{N}_']{0,9}+)\\s*+(\\(.*\\))");
  private static final Pattern ON_ARROW =
      Pattern.compile("([^\\s,-]++|\\{[^{}]*+})\\s*+--?\\s*+([^\\s-][^-]*+)-?");
  private static final Pattern LABEL_PARTS = Pattern.compile("(?<=\\S)\\s{0,9}(?:[;/]|->|→)");
  private static final Pattern BETWEEN_TUPLES =
      Pattern.compile("(?<=\\))\\s{0,9}+[,;]?\\s{0,9}+(?=\\()");
  private static final Pattern SEMICOLON = Pattern.compile(";\\s");
  private static final Pattern OPENS_SET =
      Pattern.compile("\\{\\s*+(?:(?!.*}\\s*+,\\s*+\\S++\\s*+(?:->|→))\\p{L}?\\(.*+)?");
  private static final Pattern WITH_OUTPUT = Pattern.compile("[^\\s,/] ?/ ?[^\\s,]++");
  private static final Pattern EQUATION =
      Pattern.compile("([^=(]{1,200},[^=]{0,200}[^=,\\s])\\s*+=\\s*+([^=,\\s].*+)");
  private static final Set<String> OUTPUT_FUNCTIONS =
      Set.of("g", "h", "λ", "ω", "γ", "G", "out", "output", "salida");

  private final Draft draft;

  private StepLines(Draft draft) {
    this.draft = draft;
  }

  static void read(Draft draft) {
    StepLines reader = new StepLines(draft);
    List<Snippet> body = draft.body;
    for (int at = 0; at < body.size(); at++) {
      Snippet line = withoutEndMark(body.get(at).stripped());
      line = at == 0 && line.matches(OPENS_SET) ? line.from(1) : line;
      boolean closes =
          at == body.size() - 1 && line.endsWith("}") && body.get(0).stripped().matches(OPENS_SET);
      line = closes ? withoutEndMark(line.part(0, line.length() - 1)) : line;
      if (!line.isEmpty()) {
        reader.line(line);
      }
    }
  }

  private void line(Snippet line) {
    List<MatchResult> arrows = Arrows.all(line);
    if (arrows.isEmpty()) {
      withoutArrows(line);
      return;
    }
    if (isLabelled(line)) {
      labelled(line.part(0, arrows.get(0).start()), line.from(arrows.get(0).end()));
      return;
    }
    int from = 0;
    for (int at = 0; at < arrows.size(); at++) {
      MatchResult arrow = arrows.get(at);
      int end =
          at + 1 == arrows.size() ? line.length() : nextStart(line, arrow, arrows.get(at + 1));
      transition(line.part(from, arrow.start()), withoutEndMark(line.part(arrow.end(), end)));
      from = end;
    }
  }

  private void withoutArrows(Snippet line) {
    Matcher equation = line.matcher(EQUATION);
    if (equation.matches()) {
      transition(line.group(equation, 1), line.group(equation, 2));
    } else if (line.startsWith("((") && line.members().stream().allMatch(StepLines::isPair)) {
      line.members().stream()
          .map(pair -> pair.inside().members())
          .forEach(sides -> transition(sides.get(0), sides.get(1)));
    } else {
      (line.startsWith("(") ? line.items(BETWEEN_TUPLES) : line.items(SEMICOLON))
          .forEach(tuple -> tuple(tuple, tuple.without('(', ')').members()));
    }
  }

  /** Whether that has the form {@code ((q, a), p)}. */
  private static boolean isPair(Snippet pair) {
    return pair.isGroup('(')
        && pair.inside().startsWith("(")
        && pair.inside().members().size() == 2;
  }

  /** Whether the line has the form {@code q0 -> q1 : label}. */
  static boolean isLabelled(Snippet line) {
    return line.contains(":")
        && Arrows.first(line)
            .filter(
                arrow ->
                    StateTable.isName(line.part(0, arrow.start()))
                        && !line.stripped().startsWith("("))
            .map(arrow -> line.from(arrow.end()).splitOutsideBrackets(":"))
            .filter(parts -> parts.size() > 1 && StateTable.isName(parts.get(0)))
            .isPresent();
  }

  /** Whether that is the {@code q0 -a} of {@code q0 -a-> q1}. */
  static boolean carriesLabel(Snippet left) {
    return left.matches(ON_ARROW);
  }

  /** Where the transition of the next arrow begins, on a line that has several. */
  private static int nextStart(Snippet line, MatchResult arrow, MatchResult next) {
    String between = line.shape().substring(arrow.end(), next.start()).stripTrailing();
    int start = between.lastIndexOf(';') + 1;
    if (start == 0 && between.endsWith(")")) {
      start = between.length();
      for (int depth = 0; start > 0 && (depth > 0 || start == between.length()); start--) {
        char c = between.charAt(start - 1);
        depth += c == ')' ? 1 : c == '(' ? -1 : 0;
      }
      if (next.group().equals("=")
          && start > 3
          && between.substring(start - 3, start).matches("[\\s,][δΔfg] ")) {
        start--;
      }
      while (start > 0
          && (Character.isLetterOrDigit(between.charAt(start - 1))
              || between.charAt(start - 1) == '\'')) {
        start--;
      }
    }
    if (start == 0) {
      throw line.part(next.start(), next.end()).error("two-arrows");
    }
    return arrow.end() + start;
  }

  /** Without the comma, semicolon or full stop that ends it, unless that is a symbol. */
  private static Snippet withoutEndMark(Snippet text) {
    int last = text.length() - 1;
    if (last < 1 || ",;.|".indexOf(text.shape().charAt(last)) < 0) {
      return text;
    }
    Snippet before = text.part(0, last);
    boolean symbol =
        before.endsWith(",")
            || before.endsWith("/")
            || (before.length() < last
                && !before.endsWith(")")
                && !before.endsWith("}")
                && !text.endsWith(";"));
    return symbol ? text : before;
  }

  private void transition(Snippet marked, Snippet right) {
    Snippet left = StateMarks.withoutLeading(marked);
    Matcher onArrow = left.matcher(ON_ARROW);
    if (onArrow.matches()) {
      label(left.group(onArrow, 1), left.group(onArrow, 2), right);
      return;
    }
    Matcher function = left.matcher(FUNCTION);
    boolean called = function.matches();
    Snippet arguments = called ? left.group(function, 2) : left;
    boolean pairState = !called && arguments.startsWith("(") && isPairState(arguments);
    Step.Headed headed = Step.Headed.of(pairState ? arguments : arguments.without('(', ')'));
    boolean bullet = marked.startsWith("* ") && draft.has(Header.ACCEPT);
    if (!bullet) {
      StateMarks.note(
          marked.part(0, marked.length() - left.length()).text(), headed.state(), draft);
    }
    if (headed.rest().matches(WITH_OUTPUT)) {
      label(headed.state(), headed.rest(), right);
      return;
    }
    Step step = new Step(headed.state(), Step.fields(headed.rest()), right);
    if (called) {
      draft.defined.add(function.group(1));
    }
    if (called && OUTPUT_FUNCTIONS.contains(function.group(1))) {
      draft.outputs.add(step);
      Limits.TRANSITIONS.check(draft.outputs.size());
    } else if (step.reads().isEmpty()) {
      throw left.error("no-read");
    } else {
      draft.add(step);
    }
  }

  /** Tells {@code (p,q), a} from {@code (q, a)} and from {@code (q, ), Z)}. */
  private static boolean isPairState(Snippet left) {
    int close = left.closing(0);
    return close > 0 && close < left.length() - 1 && !left.part(0, close).endsWith(",");
  }

  private void labelled(Snippet from, Snippet right) {
    Snippet to = right.splitOutsideBrackets(":").get(0);
    label(from, right.from(right.shape().indexOf(':', to.length()) + 1), to);
  }

  /** A label as on a diagram: {@code a,b}, {@code a/0}, {@code a,Z;AZ} or {@code a;X,R}. */
  private void label(Snippet from, Snippet label, Snippet to) {
    Matcher middle = label.matcher(LABEL_PARTS);
    if (!middle.find()) {
      draft.add(new Step(from, Step.fields(label), to));
      return;
    }
    List<Snippet> reads = Step.fields(label.part(0, middle.start()));
    Snippet rest = label.from(middle.end());
    boolean output = reads.size() == 1 && !rest.contains(",");
    draft.add(new Step(from, reads, to.followedBy(output ? " / " : ", ", rest)));
  }

  private void tuple(Snippet line, List<Snippet> fields) {
    if (!addTuple(draft, fields)) {
      throw line.error(
          line.shape().matches("\\p{L}[\\p{L} -]{0,30}:.*")
              ? "unknown-header"
              : "not-a-transition");
    }
  }

  /** Adds a triple, quadruple or quintuple, in any of the usual orders; false if it is none. */
  static boolean addTuple(Draft draft, List<Snippet> fields) {
    if (fields.size() < 3 || fields.size() > 5 || fields.get(0).endsWith(":")) {
      return false;
    }
    List<Snippet> rest = new ArrayList<>(fields.subList(2, fields.size()));
    List<Snippet> reads = new ArrayList<>(List.of(fields.get(1)));
    MachineType type = draft.declaredType().orElse(draft.options.type());
    boolean moves = rest.stream().anyMatch(field -> Vocabulary.move(field).isPresent());
    boolean finite = type == MachineType.DFA || type == MachineType.NFA;
    if (finite
        && !moves
        && rest.subList(0, rest.size() - 1).stream().allMatch(field -> field.length() == 1)) {
      while (rest.size() > 1) {
        reads.add(rest.remove(0));
      }
    } else if (rest.size() == 3
        && (type == MachineType.PDA
            || draft.has(Header.STACK)
            || (!moves && type != MachineType.TM))) {
      reads.add(rest.remove(0));
    } else if (rest.size() > 1 && isStateLast(rest)) {
      rest.add(0, rest.remove(rest.size() - 1));
    }
    Snippet result = rest.stream().reduce((a, b) -> a.followedBy(", ", b)).orElseThrow();
    draft.add(new Step(fields.get(0), reads, result));
    return true;
  }

  /** Whether the order is (write, move, state) or (action, state). */
  private static boolean isStateLast(List<Snippet> rest) {
    Snippet last = rest.get(rest.size() - 1);
    if (Vocabulary.move(last).isPresent()) {
      return rest.size() == 3
          && Vocabulary.move(rest.get(1)).isPresent()
          && last.text().matches("[a-z]")
          && rest.get(1).text().matches("[LRS]");
    }
    return rest.size() == 3
        || last.length() > rest.get(0).length()
        || Vocabulary.move(rest.get(0)).isPresent();
  }
}
