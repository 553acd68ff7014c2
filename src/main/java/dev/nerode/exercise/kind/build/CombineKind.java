package dev.nerode.exercise.kind.build;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.exercise.generate.regular.RandomMachines;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.MachineGrader;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Completion;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Build an automaton for the union, complement, star and so on of given languages. */
final class CombineKind implements Kind {
  private static final List<String> OPERAND_FIELDS = List.of("given", "second");

  @Override
  public String name() {
    return "combine";
  }

  @Override
  public Set<String> settings() {
    return MachineTask.settingsWith("operation", "given", "second");
  }

  @Override
  public List<String> decidedBy() {
    return List.of("operation", "given", "second");
  }

  @Override
  public Fields generate(Fields exercise, Level level, SeededRandom random, Budget budget) {
    Fields block = exercise.section("generate");
    block.allowOnly(Set.of("states", "alphabet", "nondeterministic"));
    Operation operation =
        exercise.has("operation")
            ? exercise.choice("operation", Operation.class)
            : random.pick(List.of(Operation.values()));
    int usual = operation.isBinary() ? level.choose(2, 3, 4) : level.choose(3, 4, 5);
    Fields.Range states =
        block.range(
            "states",
            new Fields.Range(usual, operation.isBinary() ? Math.max(usual, 3) : usual),
            2,
            8);
    Alphabet alphabet = Alphabet.of(block.text("alphabet", "ab").replaceAll("[\\s,]", ""));
    if (alphabet.size() == 0) {
      throw block.fault("alphabet", Text.of("fields.missing", "alphabet"));
    }
    boolean nondeterministic = block.flag("nondeterministic", false);
    List<Nfa> operands =
        Generators.firstGood(
            budget,
            () ->
                (operation.isBinary() ? Stream.of("p", "q") : Stream.of("q"))
                    .map(
                        prefix ->
                            operand(
                                prefix, alphabet, states.pick(random), nondeterministic, random))
                    .toList(),
            drawn -> isWorthSolving(operation, drawn, nondeterministic, budget));
    Fields made = Fields.NONE.with("operation", operation);
    for (int index = 0; index < operands.size(); index++) {
      Nfa operand = operands.get(index);
      made =
          made.with(
              OPERAND_FIELDS.get(index), operand.asDfa().<Machine>map(dfa -> dfa).orElse(operand));
    }
    return made;
  }

  private static Nfa operand(
      String prefix, Alphabet alphabet, int size, boolean nondeterministic, SeededRandom random) {
    Nfa drawn =
        nondeterministic
            ? RandomMachines.nfa(alphabet, size, random)
            : RandomMachines.dfa(alphabet, size, random).toNfa();
    return new Nfa(
        alphabet,
        StateNames.numbered(prefix, size),
        drawn.starts(),
        drawn.accepting(),
        drawn.edges());
  }

  /** No operand is needlessly large, and the result is a new language of moderate size. */
  private static boolean isWorthSolving(
      Operation operation, List<Nfa> operands, boolean nondeterministic, Budget budget) {
    Dfa result =
        Completion.completeMinimal(Minimization.of(operation.apply(operands, budget), budget));
    int given = operands.stream().mapToInt(operand -> operand.states().size()).sum();
    if (result.size() < given - 1 || result.size() < 2 || result.size() > given + 3) {
      return false;
    }
    return operands.stream()
        .allMatch(
            operand ->
                operand.asDfa().isEmpty() == nondeterministic
                    && Completion.completeMinimal(Minimization.of(operand, budget)).size()
                        >= operand.states().size()
                    && !Equivalence.holds(operand, result, budget));
  }

  @Override
  public Task task(Fields exercise) {
    Operation operation = exercise.choice("operation", Operation.class);
    if (!operation.isBinary() && exercise.has("second")) {
      throw exercise.fault("second", Text.of("combine.one-operand", Keywords.of(operation)));
    }
    List<RegularLanguage> operands =
        OPERAND_FIELDS.stream()
            .limit(operation.isBinary() ? 2 : 1)
            .map(field -> regular(exercise, field))
            .toList();
    RegularLanguage reference =
        Budget.standard()
            .attempt(Long.MAX_VALUE, budget -> operation.apply(operands, budget))
            .orElseThrow(() -> exercise.fault("given", Text.of("bank.no-solution-in-budget")));
    AnswerType type = exercise.choice("answer", operation.naturalAnswer());
    // Judges take `given` for a machine with the reference's language, which an operand is not.
    MachineGrader grader =
        new MachineGrader(reference, type, exercise.without("given"), List.copyOf(operands));
    List<Block> given =
        IntStream.range(0, operands.size())
            .<Block>mapToObj(
                index ->
                    new Block.Figure(Text.literal(index == 0 ? "A" : "B"), operands.get(index)))
            .toList();
    return new MachineTask(
        grader,
        Text.of("build.construct", type.noun(), operation.text("ask")),
        given,
        budget -> {
          Conversion built = CombineSteps.of(operation, operands, reference.alphabet(), budget);
          return grader.faultsOfForm(built.result(), budget).isEmpty()
              ? built
              : built.then(machine -> MachineTask.converted(machine, grader, budget));
        });
  }

  private static RegularLanguage regular(Fields exercise, String field) {
    if (exercise.machine(field) instanceof RegularLanguage language) {
      return language;
    }
    throw exercise.fault(field, Text.of("combine.not-regular", field));
  }
}
