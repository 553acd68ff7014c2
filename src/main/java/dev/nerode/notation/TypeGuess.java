package dev.nerode.notation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Tells what kind of machine some transitions make. The type that the text claims, or that the
 * exercise expects, is taken wherever the transitions can be read as that.
 */
final class TypeGuess {
  private static final Pattern GLUED = Pattern.compile("\\S{2,}[LRSIDP]");
  private static final int SAMPLE = 200;

  private TypeGuess() {}

  static MachineType of(Draft draft, StateTable states) {
    MachineType claimed =
        draft.declaredType().or(() -> byHeaders(draft)).orElse(draft.options.type());
    MachineType family =
        claimed == MachineType.NFA
            ? MachineType.DFA
            : claimed == MachineType.LBA ? MachineType.TM : claimed;
    if (!draft.outputs.isEmpty()) {
      return draft.outputs.get(0).reads().isEmpty() ? MachineType.MOORE : MachineType.MEALY;
    }
    Map<MachineType, Integer> votes = new EnumMap<>(MachineType.class);
    int voters = 0;
    int fitting = 0;
    for (Step step : draft.steps) {
      if (!step.leadsNowhere() && voters < SAMPLE) {
        List<MachineType> readings = readings(step, states);
        voters++;
        votes.merge(readings.get(0), 1, Integer::sum);
        fitting += family != null && readings.contains(family) ? 1 : 0;
      }
    }
    boolean automaton = claimed != MachineType.REGEX && claimed != MachineType.GRAMMAR;
    boolean lacksOutputs =
        claimed == MachineType.MOORE && !draft.has(Header.OUTPUT) && draft.has(Header.ACCEPT);
    MachineType best =
        votes.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(MachineType.DFA);
    // Transitions that lack a part are a slip in the claimed machine, unless they make a whole
    // other one.
    boolean slip =
        best == MachineType.DFA
            && draft.declaredType().isPresent()
            && !draft.has(Header.OUTPUT)
            && EnumSet.of(MachineType.PDA, MachineType.TM, MachineType.MEALY)
                .contains(family == null ? best : family)
            && (byHeaders(draft).isPresent() || !draft.has(Header.ACCEPT));
    if (claimed != null && automaton && !lacksOutputs && (2 * fitting >= voters || slip)) {
      return claimed;
    }
    return best == MachineType.DFA && draft.has(Header.OUTPUT) ? MachineType.MOORE : best;
  }

  private static Optional<MachineType> byHeaders(Draft draft) {
    if (draft.has(Header.STACK) || draft.has(Header.BY)) {
      return Optional.of(MachineType.PDA);
    }
    if (draft.has(Header.BLANK) || draft.has(Header.TAPES)) {
      return Optional.of(
          draft.options.type() == MachineType.LBA ? MachineType.LBA : MachineType.TM);
    }
    return draft.has(Header.OUTPUT) ? Optional.of(MachineType.MOORE) : Optional.empty();
  }

  /** What the step could belong to, the likeliest first. DFA stands for any finite automaton. */
  private static List<MachineType> readings(Step step, StateTable states) {
    Snippet result = step.result();
    if (states.isKnown(result)) {
      return List.of(MachineType.DFA, MachineType.MOORE);
    }
    Step.Headed first = step.options().get(0);
    List<Snippet> rest = first.rest().members();
    List<MachineType> readings = new ArrayList<>();
    if (first.rest().startsWith("/")) {
      return List.of(MachineType.MEALY);
    }
    if (step.reads().size() == 1
        && (TuringReader.isStateLast(first, states) || TuringReader.isStateLast(result, states))
        && !result.isGroup('{')) {
      return List.of(MachineType.TM);
    }
    boolean tuple = result.without('{', '}').startsWith("(");
    boolean allStates = result.without('{', '}').members().stream().allMatch(states::isKnown);
    if (allStates
        || (!tuple && result.isGroup('{'))
        || (rest.isEmpty() && !result.matches(GLUED))) {
      readings.addAll(List.of(MachineType.DFA, MachineType.MOORE));
    }
    Snippet last = rest.isEmpty() ? result : rest.get(rest.size() - 1).without('(', ')');
    boolean moves =
        !rest.isEmpty()
            && (Vocabulary.move(last).isPresent() || last.text().matches(".*[LRSIDP][)\\]]?"));
    boolean twoReads = step.reads().size() == 2;
    if (twoReads
        && !rest.isEmpty()
        && !(moves && Step.fields(first.rest()).size() > 1 && first.rest().contains(","))) {
      readings.add(MachineType.PDA);
    }
    if (moves || (rest.isEmpty() && result.matches(GLUED))) {
      readings.add(MachineType.TM);
    }
    if (rest.size() == 1 || first.rest().startsWith("|")) {
      readings.addAll(List.of(MachineType.MEALY, MachineType.TM));
    }
    if (twoReads && (tuple || !rest.isEmpty())) {
      readings.add(MachineType.PDA);
    }
    if (readings.isEmpty() || (!tuple && !moves && !twoReads) || rest.isEmpty()) {
      readings.add(MachineType.DFA);
    }
    return readings;
  }
}
