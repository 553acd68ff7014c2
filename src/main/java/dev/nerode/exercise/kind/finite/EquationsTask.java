package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.Mistakes;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.method.Equations;
import dev.nerode.theory.regular.method.ExpressionGraph;
import dev.nerode.theory.regular.method.Regexes;
import dev.nerode.theory.regular.method.StateElimination;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Write an automaton's characteristic equations, and solve them for its start state. */
record EquationsTask(RegularLanguage automaton, Unknowns unknowns, Equations work)
    implements SheetTask {
  @Override
  public Text statement() {
    return Text.of("equations.statement", unknowns.name(start()), nfa().states().get(start()));
  }

  @Override
  public List<Block> given() {
    return List.of(Block.figure(automaton));
  }

  @Override
  public Sheet form() {
    return Sheet.of(
        new Sheet.Steps("equations", Text.of("equations.label"), Text.of("equations.hint")),
        new Sheet.Line(
            "expression", Text.of("equations.expression"), Text.of("equations.hint-expression")));
  }

  /** The equations are half of the credit, and the expression is the other half. */
  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {

    Map<Integer, Regex> system = system(answer.steps("equations"));
    Entry last = answer.line("expression");
    ExpressionReader reader = new ExpressionReader(nfa().alphabet());
    RegularExpression typed = reader.language(reader.read(withoutLeftSide(last)));
    List<Integer> wrong = wrongEquations(system, budget);
    Optional<String> difference = Equivalence.shortestDifference(automaton, typed, budget);
    boolean isRight = difference.isEmpty() && !last.isBlank();
    Tally tally = new Tally();
    tally.begin(answer, "equations");
    wrong.forEach(state -> wrongEquation(state, system, tally));
    tally.begin(answer, "expression");
    if (isRight) {
      tally.right();
    } else if (last.isBlank()) {
      tally.blank();
    } else if (wrong.isEmpty()) {
      wrongExpression(difference.orElseThrow(), tally, budget);
    }
    int right = size() - wrong.size();
    boolean carried =
        !isRight
            && !last.isBlank()
            && !wrong.isEmpty()
            && 2 * right >= size()
            && solves(typed, system, budget);

    Text half =
        Text.of(
            isRight
                ? "equations.credit-right"
                : carried ? "equations.credit-carried" : "equations.credit-wrong");
    tally.weigh(
        0.5 * right / size() + (isRight || carried ? 0.5 : 0),
        Text.of("equations.credit", right, size(), half));
    return tally;
  }

  /** Every variable is the empty word, which is right for an accepting state that leads nowhere. */
  @Override
  public List<Text> guesses(Budget budget) {
    return List.of(
        SheetText.of(form())
            .steps(
                "equations",
                IntStream.range(0, size())
                    .mapToObj(state -> unknowns.equation(state, Regexes.EMPTY_WORD))
                    .toList()));
  }

  @Override
  public Text solution(Budget budget) {
    return written(equations(), work.result());
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> steps = new ArrayList<>();
    steps.add(Block.heading("equations.label"));
    steps.add(Block.paragraph("equations.explain-system"));
    steps.add(Block.listing(equations()));
    steps.add(Block.paragraph("equations.explain-arden"));
    work.steps().forEach(step -> steps.addAll(removal(step, budget)));
    steps.add(
        Block.paragraph(
            "equations.explain-result", unknowns.name(start()), Written.regex(work.result())));
    return steps;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    int state = random.below(size());
    Regex twice = new Regex.Concat(List.of(unknowns.symbol(state), unknowns.symbol(state)));
    return List.of(
        written(equations(), Mistakes.otherThan(work.result())),
        written(
            Mistakes.replaced(equations(), state, unknowns.equation(state, twice)), work.result()));
  }

  private List<Block> removal(StateElimination.Step step, Budget budget) {
    int state = step.state();
    List<Block> blocks =
        new ArrayList<>(List.of(Block.heading("equations.solve-for", unknowns.name(state))));
    boolean loops = !(step.before().label(state, state) instanceof Regex.Nothing);
    blocks.add(
        loops
            ? Block.paragraph(
                "equations.apply-arden", Written.regex(step.before().label(state, state)))
            : Block.paragraph("equations.no-loop", unknowns.name(state)));
    blocks.add(
        new Block.Listing(
            unknowns.equation(
                state, unknowns.sum(Equations.solved(step.before(), state, budget)))));
    List<Text> changed =
        step.before().arcs().stream()
            .filter(arc -> arc.to() == state && arc.from() != state && arc.from() < size())
            .map(arc -> unknowns.equation(arc.from(), rightSide(step.after(), arc.from())))
            .toList();
    if (!changed.isEmpty()) {
      blocks.addAll(List.of(Block.paragraph("equations.substitute"), Block.listing(changed)));
    }
    return blocks;
  }

  private Map<Integer, Regex> system(List<Entry> lines) {
    Map<Integer, Regex> system = new TreeMap<>();
    for (Entry line : lines) {
      String[] sides = line.text().split("=", 2);
      if (sides.length < 2) {
        throw line.unreadable(Text.of("equations.no-equals"));
      }
      int state = unknowns.leftSide(new Entry(sides[0].strip(), line.line()));
      if (system.put(state, unknowns.rightSide(new Entry(sides[1].strip(), line.line()))) != null) {
        throw line.unreadable(Text.of("equations.repeated", unknowns.name(state)));
      }
    }
    return system;
  }

  private Entry withoutLeftSide(Entry entry) {
    int equals = nfa().alphabet().contains('=') ? -1 : entry.text().lastIndexOf('=');
    return new Entry(entry.text().substring(equals + 1).strip(), entry.line());
  }

  /**
   * Some books give an accepting state the term λ. Others give a term a to each a-transition into
   * one, with or without the λ. A system is held to the convention that it is nearer to.
   */
  private List<Integer> wrongEquations(Map<Integer, Regex> system, Budget budget) {
    ExpressionReader reader = new ExpressionReader(unknowns.alphabet());
    List<Integer> byLambda = new ArrayList<>();
    List<Integer> byLastSymbol = new ArrayList<>();
    for (int state = 0; state < size(); state++) {
      Regex typed = system.get(state);
      if (typed == null || !reader.same(typed, rightSide(work.system(), state), budget)) {
        byLambda.add(state);
      }
      Regex optional = nfa().accepting().contains(state) ? Regexes.EMPTY_WORD : Regexes.NOTHING;
      if (typed == null
          || !reader.same(
              either(typed, optional), either(withLastSymbols(state), optional), budget)) {
        byLastSymbol.add(state);
      }
    }
    return byLastSymbol.size() < byLambda.size() ? byLastSymbol : byLambda;
  }

  private Regex withLastSymbols(int state) {
    List<Regex> terms = new ArrayList<>(List.of(rightSide(work.system(), state)));
    nfa().accepting().forEach(end -> terms.add(work.system().label(state, end)));
    return Regexes.anyOf(terms);
  }

  private static Regex either(Regex one, Regex other) {
    return new Regex.Union(List.of(one, other));
  }

  /** Runs the student's own system as an automaton, in which a variable jumps to its right side. */
  private boolean solves(RegularExpression typed, Map<Integer, Regex> system, Budget budget) {
    List<Nfa.Edge> edges = new ArrayList<>();
    Set<Integer> accepting = new TreeSet<>();
    int count = size();
    for (Map.Entry<Integer, Regex> equation : system.entrySet()) {
      Nfa side = new RegularExpression(unknowns.alphabet(), equation.getValue()).toNfa();
      int offset = count;
      side.starts()
          .forEach(start -> edges.add(new Nfa.Edge(equation.getKey(), Nfa.EMPTY, offset + start)));
      side.accepting().forEach(end -> accepting.add(offset + end));
      for (Nfa.Edge edge : side.edges()) {
        int variable = unknowns.stateOf(edge.symbol());
        edges.add(
            variable < 0
                ? new Nfa.Edge(offset + edge.from(), edge.symbol(), offset + edge.to())
                : new Nfa.Edge(offset + edge.from(), Nfa.EMPTY, variable));
      }
      count += side.states().size();
    }
    Nfa own =
        new Nfa(
            nfa().alphabet(), StateNames.numbered("q", count), Set.of(start()), accepting, edges);
    return budget
        .attempt(budget.left() / 2, part -> Equivalence.holds(own, typed, part))
        .orElse(false);
  }

  private void wrongEquation(int state, Map<Integer, Regex> system, Tally tally) {
    Feedback where =
        system.containsKey(state)
            ? Code.WRONG_STEP.of("equations.wrong", unknowns.name(state))
            : Code.MISSING_STEP.of("equations.missing", unknowns.name(state));
    tally.wrong(where, Text.of("equations.hint-terms", nfa().states().get(state)));
  }

  private void wrongExpression(String word, Tally tally, Budget budget) {
    Counterexample wrong = Counterexample.of(word, automaton.run(word, budget) == Outcome.ACCEPT);
    tally.wrong(Code.WRONG_STEP.of("equations.wrong-expression"));
    tally.remark(wrong.feedback());
    tally.witness(wrong);
  }

  private Regex rightSide(ExpressionGraph system, int state) {
    return unknowns.sum(Equations.terms(system, state));
  }

  private List<Text> equations() {
    return IntStream.range(0, size())
        .mapToObj(state -> unknowns.equation(state, rightSide(work.system(), state)))
        .toList();
  }

  private Text written(List<Text> equations, Regex result) {
    return SheetText.of(form())
        .steps("equations", equations)
        .line("expression", Written.regex(result));
  }

  private Nfa nfa() {
    return automaton.toNfa();
  }

  private int size() {
    return nfa().states().size();
  }

  private int start() {
    return nfa().starts().iterator().next();
  }
}
