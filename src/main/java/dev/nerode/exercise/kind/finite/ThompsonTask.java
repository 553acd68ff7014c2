package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.convert.regular.ThompsonSteps;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.Reading;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Reachability;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.method.Regexes;
import dev.nerode.theory.regular.method.Thompson;
import dev.nerode.theory.regular.method.ThompsonShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Build the NFA that Thompson's method gives for an expression. */
record ThompsonTask(RegularExpression expression) implements Task {

  @Override
  public Text statement() {
    return Text.of("thompson.statement");
  }

  @Override
  public List<Block> given() {
    return List.of(Block.figure(expression));
  }

  @Override
  public MachineForm form() {
    return new MachineForm(
        ReadOptions.expecting(MachineType.NFA, expression.alphabet()), ThompsonTask::faults);
  }

  @Override
  public Result grade(String answer, Budget budget) {
    Reading reading = MachineReader.read(answer, form().options());
    Machine machine = reading.machine();
    Result result =
        isAutomaton(machine)
            ? judge(((RegularLanguage) machine).toNfa(), budget)
            : Result.incorrect(0, faults(machine));
    return result.withReading(voice -> TextWriter.write(machine, voice), reading.notices());
  }

  @Override
  public Text solution(Budget budget) {
    Nfa nfa = Thompson.of(expression).nfa();
    return voice -> TextWriter.write(nfa, voice);
  }

  @Override
  public List<Block> explain(Budget budget) {
    return ThompsonSteps.of(expression, budget).steps();
  }

  @Override
  public List<String> damagedSolutions(SeededRandom random, Budget budget) {
    Nfa nfa = Thompson.of(expression).nfa();
    List<Nfa.Edge> more = new ArrayList<>(nfa.edges());
    more.add(new Nfa.Edge(nfa.states().size() - 1, Nfa.EMPTY, random.below(nfa.states().size())));
    return Stream.of(
            new Nfa(nfa.alphabet(), nfa.states(), nfa.starts(), nfa.accepting(), more),
            new Nfa(nfa.alphabet(), nfa.states(), nfa.starts(), nfa.starts(), nfa.edges()))
        .map(TextWriter::write)
        .toList();
  }

  private static boolean isAutomaton(Machine machine) {
    return machine instanceof Nfa || machine instanceof Dfa;
  }

  private static List<Feedback> faults(Machine machine) {
    if (!isAutomaton(machine)) {
      return List.of(Code.WRONG_FORM.of("thompson.not-automaton"));
    }
    Nfa nfa = ((RegularLanguage) machine).toNfa();
    return nfa.starts().size() == 1 && nfa.accepting().size() == 1
        ? List.of()
        : List.of(Code.WRONG_FORM.of("thompson.one-end"));
  }

  private Result judge(Nfa nfa, Budget budget) {
    ThompsonShape shape = new ThompsonShape(nfa, budget);
    if (shape.isWhole(expression.tree())) {
      return Result.correct();
    }
    Result marked = markOperators(nfa, shape).result();
    Optional<Optional<String>> difference =
        Effort.THOMPSON_LANGUAGE.attempt(
            budget, part -> Equivalence.shortestDifference(expression, nfa, part));
    if (difference.isEmpty()) {
      return marked;
    }
    if (difference.get().isEmpty()) {
      return marked.plusHints(List.of(Code.HINT.of("thompson.same-language")));
    }
    String word = difference.get().get();
    Counterexample wrong = Counterexample.of(word, expression.run(word, budget) == Outcome.ACCEPT);
    return marked.withCounterexamples(List.of(wrong)).plusFeedback(List.of(wrong.feedback()));
  }

  /** An operator around a faulty piece is not charged again, if its own moves are there. */
  private Tally markOperators(Nfa nfa, ThompsonShape shape) {
    Tally tally = new Tally();
    for (Regex regex : Regexes.subexpressions(expression.tree())) {
      List<Regex> children = Regexes.children(regex);
      if (shape.hasPiece(regex)) {
        if (!children.isEmpty()) {
          tally.right();
        }
      } else if (children.stream().allMatch(shape::hasPiece)) {
        tally.wrong(missing(regex), Text.of("thompson.hint-" + rule(regex)));
      } else if (!(regex instanceof Regex.Concat) && shape.hasFrame(regex)) {
        tally.carried();
      } else if (!(regex instanceof Regex.Concat) || !isConnected(nfa)) {
        tally.wrong(missing(regex));
      }
    }
    if (!tally.hasMistake()) {
      tally.wrong(
          faults(nfa).stream().findFirst().orElse(Code.WRONG_FORM.of("thompson.not-alone")));
    }
    return tally;
  }

  private static boolean isConnected(Nfa nfa) {
    return Reachability.reachable(nfa).size() == nfa.states().size();
  }

  private static Feedback missing(Regex regex) {
    return Code.WRONG_FORM.of("thompson.no-piece", Written.regex(regex));
  }

  private static String rule(Regex regex) {
    if (Regexes.children(regex).isEmpty()) {
      return regex instanceof Regex.Nothing ? "nothing" : "symbol";
    }
    if (regex instanceof Regex.Union || regex instanceof Regex.Concat) {
      return regex instanceof Regex.Union ? "union" : "concat";
    }
    return regex instanceof Regex.Star ? "star" : "plus";
  }
}
