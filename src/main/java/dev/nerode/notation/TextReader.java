package dev.nerode.notation;

import dev.nerode.text.internal.Code;
import dev.nerode.theory.Machine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells which notation a text is in, and hands it to the reader for that. */
final class TextReader {
  private static final Pattern REGEX_OPERATOR = Pattern.compile("[*+|∪⁺]");
  private static final Pattern PLAIN_RULE =
      Pattern.compile("\\s*+(?:<[^<>]++>|\\p{Lu}[\\p{N}']*+)\\s*+[=:].*+");

  private static final Pattern RULE_LEFT =
      Pattern.compile(
          "(?:\\{\\s*+\\(?|\\* |\\(?\\d{1,3}[.)]\\s*+)?(?:<[^<>]++>|[^\\s,()|;]++|\\[[^\\[\\]]*+])");

  private final Draft draft;

  private TextReader(Draft draft) {
    this.draft = draft;
  }

  static Reading read(List<Snippet> lines, ReadOptions options) {
    if (lines.isEmpty()) {
      throw new UnreadableInput(Code.SYNTAX.of("notation.empty"));
    }
    return new TextReader(new Draft(Prose.stripped(lines, options), options)).read();
  }

  private Reading read() {
    MachineType claimed = draft.declaredType().orElse(draft.options.type());
    Optional<Snippet> arrowed =
        draft.body.stream().filter(line -> Arrows.first(line).isPresent()).findFirst();
    if (arrowed.isPresent() ? isRule(arrowed.get(), claimed) : isGrammarWithoutArrows(claimed)) {
      return reading(GrammarReader.read(draft));
    }
    boolean hasStates =
        draft.has(Header.START)
            || draft.has(Header.ACCEPT)
            || draft.has(Header.STATES)
            || draft.tuple().isPresent();
    boolean regexClaimed = claimed == MachineType.REGEX && !hasStates;
    if (regexClaimed
        && draft.body.size() <= 1
        && (arrowed.isEmpty() || draft.declaredType().isPresent())) {
      return reading(RegexReader.read(draft));
    }
    if (!regexClaimed) {
      Prose.dropLeadingDots(draft.body);
    }
    if (arrowed.isEmpty() && TableReader.read(draft)) {
      return automaton();
    }
    if (arrowed.isEmpty() && !hasStates) {
      return reading(regexClaimed ? RegexReader.read(draft) : unclaimedRegex(claimed));
    }
    StepLines.read(draft);
    return automaton();
  }

  private boolean isRule(Snippet line, @Nullable MachineType claimed) {
    MatchResult arrow = Arrows.first(line).orElseThrow();
    Snippet left = line.part(0, arrow.start());
    boolean transition = left.splitOutsideBrackets(",").size() > 1 && !left.isBetween('<', '>');
    if (claimed == MachineType.GRAMMAR && !draft.has(Header.ACCEPT)) {
      return !transition && !(left.endsWith(")") && !left.startsWith("("));
    }
    if (line.shape().startsWith("::=", arrow.start())) {
      return true;
    }
    boolean stateHeaders =
        draft.has(Header.ACCEPT) || draft.has(Header.OUTPUT) || draft.has(Header.STACK);
    boolean labelled =
        StepLines.carriesLabel(left) || (draft.has(Header.START) && StepLines.isLabelled(line));
    boolean oneName = left.matches(RULE_LEFT);
    return oneName
        && !stateHeaders
        && !labelled
        && (claimed != MachineType.REGEX || draft.declaredType().isEmpty());
  }

  private boolean isGrammarWithoutArrows(@Nullable MachineType claimed) {
    if (draft.body.isEmpty()) {
      return (claimed == MachineType.GRAMMAR && !draft.has(Header.ACCEPT))
          || draft
              .tuple()
              .flatMap(Arrows::first)
              .filter(arrow -> !arrow.group().equals("="))
              .isPresent();
    }
    return draft.declaredType().equals(Optional.of(MachineType.GRAMMAR))
        || (claimed != MachineType.REGEX
            && draft.body.get(0).matches(PLAIN_RULE)
            && (claimed == MachineType.GRAMMAR || draft.body.get(0).stripped().startsWith("S")));
  }

  /** Where another machine is expected, only a sound expression with an operator counts as one. */
  private Machine unclaimedRegex(@Nullable MachineType claimed) {
    if (draft.body.isEmpty()) {
      throw new UnreadableInput(Code.NO_START_STATE.of("notation.only-headers"));
    }
    Snippet first = draft.body.get(0).stripped();
    UnreadableInput unknown =
        first.error(claimed == MachineType.GRAMMAR ? "not-a-rule" : "not-a-machine");
    boolean operator = first.matcher(REGEX_OPERATOR).find();
    if (draft.body.size() > 1 || (!operator && (claimed != null || first.words().size() > 1))) {
      throw unknown;
    }
    try {
      return RegexReader.read(draft);
    } catch (UnreadableInput notRegex) {
      throw claimed == null || Code.TOO_LARGE.marks(notRegex.reason()) ? notRegex : unknown;
    }
  }

  private Reading reading(Machine machine) {
    return new Reading(machine, draft.notices(), Map.of());
  }

  private Reading automaton() {
    Optional<Tuple> tuple = Tuple.of(draft);
    tuple.ifPresent(Tuple::takeStates);
    StateTable states = new StateTable(draft);
    MachineType type = TypeGuess.of(draft, states);
    tuple.ifPresent(parts -> parts.takeSymbols(type));
    boolean quadruples = false;
    Machine machine;
    switch (type) {
      case PDA -> machine = new PdaReader(draft, states).read();
      case MEALY -> machine = new TransducerReader(draft, states).mealy();
      case MOORE -> machine = new TransducerReader(draft, states).moore();
      case TM, LBA -> {
        TuringReader reader = new TuringReader(draft, states, type == MachineType.LBA);
        machine = reader.read();
        quadruples = reader.sawOnlyQuadruples();
      }
      default -> machine = FiniteReader.read(draft, states);
    }
    return new Reading(machine, draft.notices(), states.layout(), quadruples);
  }
}
