package dev.nerode.exercise.grade.contextfree;

import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.text.Feedback;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.contextfree.Comparison;
import dev.nerode.theory.contextfree.ContextFreeComparison;
import dev.nerode.theory.contextfree.Difference;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.LengthComparison;
import dev.nerode.theory.contextfree.LengthComparison.Census;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Pda.Acceptance;
import dev.nerode.theory.contextfree.Pda.Move;
import dev.nerode.theory.contextfree.WordTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the usual slips. Each is recognized on short words, and its remark says no more. */
record ContextFreeSlips(
    ContextFreeComparison pair, Machine answer, Comparison.Differs differs, List<Census> censuses) {
  private static final int LEAST_EVIDENCE = 6;
  private static final int SHORT = 12;
  private static final int MOST_MEMBERS = 300;

  /** The first slip that fits, if any. */
  Optional<Feedback> find(Budget budget) {
    if (censuses.size() <= Math.max(LEAST_EVIDENCE, differs.differences().get(0).word().length())) {
      return Optional.empty();
    }
    return Stream.<Function<Budget, Optional<Feedback>>>of(
            unused -> byCensus(),
            this::otherMode,
            this::reversal,
            this::stackUnchecked,
            this::offByOne)
        .flatMap(slip -> Effort.TRIAL.search(budget, slip).stream())
        .findFirst();
  }

  private Optional<Feedback> byCensus() {
    int upTo = censuses.size() - 1;
    String word = differs.differences().get(0).word();
    if (differs.differences().size() == 1
        && censuses.stream().mapToDouble(census -> census.missing() + census.extra()).sum() == 1) {
      if (word.isEmpty()) {
        return Optional.of(Code.ONLY_EMPTY_WORD.of("cfjudge.only-empty-word", upTo));
      }
      if (censuses.stream().limit(word.length()).allMatch(census -> census.inBoth() == 0)
          && censuses.stream().anyMatch(census -> census.inBoth() > 0)) {
        return Optional.of(Code.OFF_BY_ONE.of("cfjudge.only-first-case", upTo, word));
      }
    }
    return when(
        censuses.stream().allMatch(census -> census.inBoth() + census.inNeither() == 0),
        Code.COMPLEMENT);
  }

  private Optional<Feedback> otherMode(Budget budget) {
    if (answer instanceof Pda pda) {
      Acceptance other =
          pda.by() == Acceptance.FINAL_STATE ? Acceptance.EMPTY_STACK : Acceptance.FINAL_STATE;
      if (looksRight(pda.acceptingBy(other), budget)) {
        return Optional.of(
            Code.OTHER_ACCEPTANCE.of(
                "cfjudge.other-acceptance",
                ContextFreeForms.mode(pda.by()),
                ContextFreeForms.mode(other)));
      }
    }
    return Optional.empty();
  }

  private Optional<Feedback> reversal(Budget budget) {
    return when(
        pair.answer() instanceof Grammar grammar && looksRight(Grammars.reversed(grammar), budget),
        Code.REVERSED);
  }

  private Optional<Feedback> stackUnchecked(Budget budget) {
    if (!(answer instanceof Pda pda)
        || pda.by() != Acceptance.FINAL_STATE
        || differs.differences().stream().allMatch(Difference::member)) {
      return Optional.empty();
    }
    Pda blind =
        pda.withMoves(
            pda.moves().stream()
                .map(move -> new Move(move.from(), move.read(), "", move.to(), List.of()))
                .toList());
    if (agree(blind, pair.answer(), budget)) {
      return Optional.of(Code.STACK_UNCHECKED.of("cfjudge.stack-ignored"));
    }
    return when(looksRight(checkingBottom(pda), budget), Code.STACK_UNCHECKED);
  }

  /** The automaton that accepts only with nothing above the first stack symbol. */
  private static Pda checkingBottom(Pda pda) {
    String bottom =
        pda.bottom().isEmpty() ? StateNames.fresh("Z", pda.stackSymbols()) : pda.bottom();
    List<String> states = new ArrayList<>(pda.states());
    states.add(StateNames.fresh("f", states));
    List<Move> moves = new ArrayList<>(pda.moves());
    pda.accepting()
        .forEach(state -> moves.add(new Move(state, "", bottom, states.size() - 1, List.of())));
    return new Pda(
        pda.alphabet(), states, pda.start(), Set.of(states.size() - 1), bottom, pda.by(), moves);
  }

  /**
   * Whether the counts of symbols in members are the right ones, but for one more or fewer of one.
   */
  private Optional<Feedback> offByOne(Budget budget) {
    List<String> expected =
        WordTable.of(pair.reference(), budget).shortest(MOST_MEMBERS, SHORT + LEAST_EVIDENCE);
    List<String> actual =
        WordTable.of(pair.answer(), budget).shortest(MOST_MEMBERS, SHORT + LEAST_EVIDENCE);
    for (char symbol : pair.reference().alphabet().asList()) {
      budget.spend(400L * (expected.size() + actual.size()));
      if (isShifted(expected, symbol, actual)) {
        return Optional.of(Code.OFF_BY_ONE.of("cfjudge.one-too-many", symbol));
      }
      if (isShifted(actual, symbol, expected)) {
        return Optional.of(Code.OFF_BY_ONE.of("cfjudge.one-too-few", symbol));
      }
    }
    return Optional.empty();
  }

  private static boolean isShifted(List<String> fewer, char symbol, List<String> more) {
    int complete = Math.min(completeUpTo(fewer) + 1, completeUpTo(more));
    Set<String> shifted = sortedSymbols(fewer.stream().map(word -> word + symbol), complete);
    return shifted.size() >= 3 && shifted.equals(sortedSymbols(more.stream(), complete));
  }

  private static int completeUpTo(List<String> members) {
    return members.size() < MOST_MEMBERS
        ? SHORT + LEAST_EVIDENCE
        : members.get(MOST_MEMBERS - 1).length() - 1;
  }

  private static Set<String> sortedSymbols(Stream<String> words, int longest) {
    return words
        .filter(word -> word.length() <= longest)
        .map(
            word ->
                word.chars().sorted().mapToObj(Character::toString).collect(Collectors.joining()))
        .collect(Collectors.toSet());
  }

  private boolean looksRight(Machine changed, Budget budget) {
    return agree(pair.reference(), changed, budget);
  }

  private boolean agree(Machine one, Machine other, Budget budget) {
    int first = differs.differences().get(0).word().length();
    LengthComparison lengths = new LengthComparison(one, other, budget);
    return lengths.agreesSoFar(first + SHORT)
        && lengths.reached() >= Math.max(first, LEAST_EVIDENCE);
  }

  private static Optional<Feedback> when(boolean fits, Code code) {
    return fits ? Optional.of(code.of("cfjudge." + code.spelling())) : Optional.empty();
  }
}
