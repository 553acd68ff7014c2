package dev.nerode.exercise.grade.internal;

import dev.nerode.notation.MachineType;
import dev.nerode.notation.TextWriter;
import dev.nerode.notation.run.ConfigurationWriter;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Recognizer;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.run.Configuration;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.run.Stepper;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.Acceptance;
import dev.nerode.theory.turing.Execution;
import dev.nerode.theory.turing.Simulator;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.unrestricted.DerivationSearch;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says what a machine of any formalism does with a word, in that machine's own terms: its run, its
 * derivation or its match, or else how far the word gets.
 */
public final class RunExplanation {
  private static final int MOST_NODES = 2_000;
  private static final int MOST_TURING_NODES = 400;
  private static final int MOST_SHOWN = 12;
  private static final int LONGEST_PARSED = 80;

  /** A tape takes more room than a state, and a long one more still. */
  private static final int TAPES_SHOWN = 10;

  private static final int LONG_TAPE = 12;
  private static final int LONG_TAPES_SHOWN = 4;

  private final String word;
  private final Outcome outcome;
  private final boolean isStudents;
  private final Budget budget;

  private RunExplanation(String word, Outcome outcome, boolean isStudents, Budget budget) {
    this.word = word;
    this.outcome = outcome;
    this.isStudents = isStudents;
    this.budget = budget;
  }

  /**
   * The remark about a student's own answer on a counterexample; none if it is too long to find.
   */
  public static List<Feedback> ofAnswer(
      Machine answer, String word, Outcome outcome, Budget budget) {
    return ofAnswer(answer, Acceptance.ON_ENTRY, word, outcome, budget);
  }

  public static List<Feedback> ofAnswer(
      Machine answer, Acceptance accepts, String word, Outcome outcome, Budget budget) {
    return Effort.FACT
        .search(budget, part -> new RunExplanation(word, outcome, true, part).of(answer, accepts))
        .map(Code.YOUR_RUN::saying)
        .stream()
        .toList();
  }

  /** The same about a machine that the student was given. A description has no run to show. */
  public static Optional<Text> ofGiven(
      Machine given, String word, boolean accepted, Budget budget) {
    return Effort.FACT.search(
        budget,
        part ->
            new RunExplanation(word, Outcome.of(accepted), false, part)
                .of(given, Acceptance.ON_ENTRY));
  }

  private Optional<Text> of(Machine machine, Acceptance accepts) {
    return MachineType.of(machine)
        .flatMap(
            type ->
                switch (type) {
                  case DFA, NFA -> ofAutomaton(((RegularLanguage) machine).toNfa());
                  case MEALY, MOORE, PDA -> ofBranch((StateMachine) machine);
                  case TM, LBA -> Optional.of(ofTuring((TuringMachine) machine, accepts));
                  case REGEX -> Optional.of(ofExpression((RegularExpression) machine));
                  case GRAMMAR ->
                      word.length() > LONGEST_PARSED ? Optional.empty() : ofGrammar(machine);
                });
  }

  private Optional<Text> ofAutomaton(Nfa nfa) {
    if (outcome == Outcome.ACCEPT || nfa.asDfa().isPresent()) {
      return ofBranch(nfa);
    }
    Set<Integer> active = nfa.closure(nfa.starts());
    List<Text> steps = new ArrayList<>(List.of(Text.literal(names(nfa, active))));
    for (int at = 0; at < word.length() && !active.isEmpty(); at++) {
      budget.spend(4L * nfa.edges().size() + 20L * active.size());
      active = nfa.closure(nfa.move(active, word.charAt(at)));
      steps.add(Text.literal("–" + word.charAt(at) + "→ " + names(nfa, active)));
    }
    return Optional.of(
        say(active.isEmpty() ? "run.all-stuck" : "run.all-reject", abridged(" ", steps)));
  }

  private static String names(Nfa nfa, Set<Integer> states) {
    return states.stream()
        .limit(MOST_SHOWN)
        .map(nfa.states()::get)
        .collect(Collectors.joining(",", "{", states.size() > MOST_SHOWN ? ",…}" : "}"));
  }

  /** The only run, or one that accepts, or the one that gets furthest. */
  private Optional<Text> ofBranch(StateMachine machine) {
    RunTree tree = RunTree.of(machine, word, MOST_NODES, budget);
    if (!tree.accepts() && !tree.isComplete()) {
      return Optional.empty();
    }
    List<RunTree.Node> branch = tree.mainBranch();
    Text run = ConfigurationWriter.branch(machine, word, branch, MOST_SHOWN);
    if (machine instanceof Pda) {
      return Optional.of(say(tree.accepts() ? "run.one-accepts" : "run.furthest", run));
    }
    Configuration last = branch.get(branch.size() - 1).configuration();
    String state = machine.states().get(last.state());
    if (last.position() < word.length()) {
      return Optional.of(say("run.stuck", run, state, word.charAt(last.position())));
    }
    return Optional.of(
        machine instanceof Transducer
            ? say("run.writes", run)
            : say(tree.accepts() ? "run.accepts" : "run.rejects", run, state));
  }

  private Text ofTuring(TuringMachine machine, Acceptance accepts) {
    boolean loops = outcome == Outcome.LOOP;
    List<RunTree.Node> branch =
        RunTree.of(
                Stepper.of(machine, word, accepts),
                MOST_TURING_NODES,
                budget.portion(budget.left() / 2))
            .mainBranch();
    RunTree.Status end = branch.get(branch.size() - 1).status();
    boolean whole = end == RunTree.Status.ACCEPTING || (end == RunTree.Status.STUCK && !loops);
    int most = word.length() > LONG_TAPE ? LONG_TAPES_SHOWN : TAPES_SHOWN;
    Text shown =
        ConfigurationWriter.branch(
            machine, word, whole ? branch : branch.subList(0, Math.min(most, branch.size())), most);
    Text run = whole ? shown : voice -> shown.in(voice) + " ⊢ …";
    if (machine.firstChoice().isPresent()) {
      String halted = outcome == Outcome.ACCEPT ? "run.branch-accepts" : "run.branches-reject";
      return say(loops ? "run.branch-loops" : halted, run);
    }
    if (loops) {
      return say(end == RunTree.Status.REPEATED ? "run.repeats" : "run.endless", run);
    }
    Execution last = new Simulator(machine, accepts, budget).run(word, budget);
    // A run that the budget cut off ends this explanation.
    budget.spend(1);
    boolean barred =
        machine.transitions().stream()
            .anyMatch(
                step -> step.from() == last.state() && step.reads().equals(last.underHeads()));
    return say(
        outcome == Outcome.ACCEPT ? "run.halts-accepting" : barred ? "run.barred" : "run.halts",
        run,
        last.steps(),
        machine.states().get(last.state()),
        String.join(" ", last.underHeads()));
  }

  private Text ofExpression(RegularExpression expression) {
    if (outcome != Outcome.ACCEPT) {
      return howFar(Grammars.of(expression, budget).orElseThrow(), "run.expression");
    }
    List<Text> pieces = new ArrayList<>();
    for (RegexMatch.Piece piece : new RegexMatch(word, budget).pieces(expression.tree())) {
      Text part = voice -> TextWriter.write(piece.part(), voice);
      pieces.add(Text.of("run.piece", part, Text.word(piece.text())));
    }
    return say("run.matches", abridged("; ", pieces));
  }

  private Optional<Text> ofGrammar(Machine machine) {
    if (machine instanceof UnrestrictedGrammar grammar) {
      return outcome == Outcome.ACCEPT
          ? DerivationSearch.find(grammar, word, budget).map(this::derivation)
          : Optional.empty();
    }
    Grammar grammar = (Grammar) machine;
    if (outcome != Outcome.ACCEPT) {
      return Optional.of(howFar(grammar, "run.grammar"));
    }
    Grammar.Rule form = Grammar.Rule.of(grammar.start(), grammar.start());
    List<List<Symbol>> forms = new ArrayList<>(List.of(form.right()));
    for (Grammar.Rule rule :
        Recognizer.of(grammar, budget).leftmostRules(word, budget).orElseThrow()) {
      budget.spend(10L * form.right().size());
      form = form.replacing(form.right().indexOf(rule.left()), rule.right());
      forms.add(form.right());
    }
    return Optional.of(derivation(forms));
  }

  private Text derivation(List<List<Symbol>> forms) {
    return say("run.derives", abridged(" ⇒ ", forms.stream().map(RunExplanation::form).toList()));
  }

  private static Text form(List<Symbol> symbols) {
    return voice -> voice.word(symbols.stream().map(Symbol::name).collect(Collectors.joining(" ")));
  }

  private Text howFar(Grammar grammar, String subject) {
    Text whose = say(subject);
    int viable = Recognizer.of(grammar, budget).viablePrefix(word, budget);
    return viable < word.length()
        ? say("run.no-word-begins", whose, word.substring(0, viable + 1))
        : say(word.isEmpty() ? "run.never-empty" : "run.only-longer", whose);
  }

  private static Text abridged(String separator, List<Text> steps) {
    List<Text> shown = new ArrayList<>(steps);
    if (shown.size() > MOST_SHOWN + 1) {
      shown.subList(MOST_SHOWN / 2, shown.size() - MOST_SHOWN / 2).clear();
      shown.add(MOST_SHOWN / 2, Text.literal("…"));
    }
    return Text.join(separator, shown);
  }

  /** Each message first gets whose machine it is, as 1 for the student's, and the word. */
  private Text say(String key, Object... more) {
    return Text.of(
        key,
        Stream.concat(Stream.of(isStudents ? 1 : 0, Text.word(word)), Stream.of(more)).toArray());
  }
}
