package dev.nerode.exercise.grade.transducer;

import dev.nerode.exercise.grade.Credit;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.grade.internal.Evidence;
import dev.nerode.exercise.grade.internal.Headway;
import dev.nerode.exercise.grade.internal.Spread;
import dev.nerode.exercise.grade.regular.Edit;
import dev.nerode.exercise.grade.regular.TableRepair;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Product;
import dev.nerode.theory.regular.StateTable;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.MealyToMoore;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.transducer.TransducerEquivalence;
import dev.nerode.theory.transducer.TransducerTables;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The facts about a transducer that is wrong on a word. */
final class TransducerEvidence implements Evidence {
  private static final int MOST_START_OUTPUTS = 8;

  private final Transducer reference;
  private final Transducer answer;
  private final String word;
  private final List<StateTable> goals;

  TransducerEvidence(Transducer reference, Transducer answer, String word, Budget budget) {
    this.reference = reference;
    this.answer = answer;
    this.word = word;
    this.goals = Effort.TRANSDUCER_FACT.attempt(budget, this::goals).orElse(List.of());
  }

  @Override
  public int size() {
    return answer.states().size();
  }

  @Override
  public int referenceSize() {
    return goals.stream().mapToInt(StateTable::size).min().orElse(reference.states().size());
  }

  @Override
  public Optional<Credit> trivial(Budget budget) {
    return outputs(answer).size() <= 1 && outputs(reference).size() > 1
        ? Optional.of(new Credit(0, Text.of("transducer.constant")))
        : Optional.empty();
  }

  @Override
  public Optional<Repair> repair(int mostEdits, Budget budget) {
    StateTable own = TransducerTables.of(answer, alphabet());
    return goals.stream()
        .flatMap(goal -> TableRepair.of(own, goal, mostEdits, budget).stream())
        .filter(found -> !found.isEmpty())
        .min(Comparator.comparingInt(List::size))
        .map(
            edits -> new Repair(edits.size(), size(), Optional.empty(), List.of(Edit.hint(edits))));
  }

  @Override
  public Optional<Slip> slip(Budget budget) {
    return Effort.TRANSDUCER_FACT.search(budget, this::knownSlip).map(Slip::new);
  }

  @Override
  public Optional<Machine> yardstick() {
    return Optional.empty();
  }

  @Override
  public Headway headway(Budget budget) {
    return Effort.TRANSDUCER_FACT
        .attempt(budget, this::errors)
        .map(Headway::ofErrors)
        .orElse(Headway.NOWHERE);
  }

  /**
   * The minimal right machines of the answer's sort. Where a Moore machine's first output does not
   * count, there is one for each output that its start state might have.
   */
  private List<StateTable> goals(Budget part) {
    if (!(answer instanceof Moore own)) {
      return List.of(minimal(reference.toMealy(), part));
    }
    Moore moore =
        reference instanceof Moore given
            ? given
            : MealyToMoore.of(reference.toMealy(), part).machine();
    if (moore.initialOutput() && own.initialOutput()) {
      return List.of(minimal(moore, part));
    }
    return Stream.concat(Stream.of(own.outputs().get(own.start())), moore.outputs().stream())
        .distinct()
        .limit(MOST_START_OUTPUTS)
        .map(output -> minimal(withFreshStart(moore, output), part))
        .toList();
  }

  private StateTable minimal(Transducer machine, Budget part) {
    return TransducerTables.of(machine, alphabet()).minimized(part);
  }

  private static Moore withFreshStart(Moore moore, String output) {
    int start = moore.states().size();
    Stream<Moore.Edge> copies =
        moore.edges().stream()
            .filter(edge -> edge.from() == moore.start())
            .map(edge -> new Moore.Edge(start, edge.symbol(), edge.to()));
    return new Moore(
        moore.alphabet(),
        StateNames.numbered("q", start + 1),
        start,
        Stream.concat(moore.outputs().stream(), Stream.of(output)).toList(),
        false,
        Stream.concat(moore.edges().stream(), copies).toList());
  }

  private List<Headway.Errors> errors(Budget part) {
    StateTable left = TransducerTables.of(reference.toMealy(), alphabet());
    StateTable right = TransducerTables.of(answer.toMealy(), alphabet());
    Product product = Product.of(left.toDfa(), right.toDfa(), part);
    boolean needsStates = left.minimized(part).size() > 1;
    return Spread.byLength(
        product,
        Spread.horizon(referenceSize(), word.length()),
        weights -> nextOutputErrors(product, left, right, weights, needsStates, part),
        part);
  }

  /**
   * The errors in the next output. The guess writes the commonest output, which it picks by the
   * symbol that it reads unless that would be the whole solution.
   */
  private static Headway.Errors nextOutputErrors(
      Product product,
      StateTable left,
      StateTable right,
      double[] weights,
      boolean needsStates,
      Budget part) {
    part.spend(8L * weights.length * product.alphabet().size());
    double wrong = 0;
    Map<Integer, Map<String, Double>> wanted = new TreeMap<>();
    for (int pair = 0; pair < weights.length; pair++) {
      for (int symbol = 0; symbol < product.alphabet().size(); symbol++) {
        int next = product.target(pair, symbol);
        boolean goesOn = product.right(next) != Dfa.NONE;
        if (product.left(next) == Dfa.NONE) {
          wrong += goesOn ? weights[pair] : 0;
        } else {
          String output = left.label(product.left(pair), symbol);
          wanted
              .computeIfAbsent(needsStates ? symbol : 0, unused -> new TreeMap<>())
              .merge(output, weights[pair], Double::sum);
          wrong +=
              goesOn && output.equals(right.label(product.right(pair), symbol)) ? 0 : weights[pair];
        }
      }
    }
    double ofGuess =
        wanted.values().stream()
            .flatMap(outputs -> outputs.values().stream().sorted(Comparator.reverseOrder()).skip(1))
            .mapToDouble(Double::doubleValue)
            .sum();
    return new Headway.Errors(wrong, ofGuess);
  }

  private Optional<Feedback> knownSlip(Budget part) {
    if (word.isEmpty() && isAnswer(reference.toMealy(), part)) {
      return Optional.of(Code.ONLY_EMPTY_WORD.of("transducer.only-first-output"));
    }
    if (reference instanceof Moore moore
        && isAnswer(relabelled(edge -> moore.outputs().get(edge.from())), part)) {
      return Optional.of(Code.OUTPUT_LATE.of("transducer.output-late"));
    }
    List<String> outputs = outputs(reference);
    if (outputs.size() == 2
        && isAnswer(
            relabelled(edge -> outputs.get(edge.output().equals(outputs.get(0)) ? 1 : 0)), part)) {
      return Optional.of(Code.OUTPUTS_SWAPPED.of("transducer.outputs-swapped"));
    }
    return Optional.empty();
  }

  private Mealy relabelled(Function<Mealy.Edge, String> output) {
    return new Mealy(
        reference.alphabet(),
        reference.states(),
        reference.start(),
        reference.toMealy().edges().stream()
            .map(edge -> new Mealy.Edge(edge.from(), edge.symbol(), edge.to(), output.apply(edge)))
            .toList());
  }

  private boolean isAnswer(Mealy slipped, Budget part) {
    return TransducerEquivalence.shortestDifference(slipped, answer, part).isEmpty();
  }

  /** The different outputs that some word makes a machine write. */
  private static List<String> outputs(Transducer machine) {
    return TransducerTables.toMealy(TransducerTables.of(machine.toMealy()).connected())
        .edges()
        .stream()
        .map(Mealy.Edge::output)
        .distinct()
        .toList();
  }

  private Alphabet alphabet() {
    return reference.alphabet().union(answer.alphabet());
  }
}
