package dev.nerode.exercise.grade.contextfree;

import dev.nerode.exercise.grade.Demands;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.grade.internal.Evidence.Slip;
import dev.nerode.exercise.grade.internal.OffByOne;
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
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Names the usual slips. Each is recognized on short words, and its remark says no more. */
record ContextFreeSlips(
    ContextFreeComparison pair,
    Machine answer,
    Comparison.Differs differs,
    List<Census> censuses,
    Demands demands) {
  private static final int LEAST_EVIDENCE = 6;
  private static final int SHORT = 12;
  private static final int MOST_MEMBERS = 300;

  /** The first slip that fits, if any. */
  Optional<Slip> find(Budget budget) {
    if (censuses.size() <= Math.max(LEAST_EVIDENCE, differs.differences().get(0).word().length())) {
      return Optional.empty();
    }
    return Stream.<Function<Budget, Optional<Slip>>>of(
            unused -> byCensus(),
            this::otherMode,
            this::pushOrder,
            this::reversal,
            this::stackUnchecked,
            this::offByOne)
        .flatMap(slip -> Effort.TRIAL.search(budget, slip).stream())
        .findFirst();
  }

  private Optional<Slip> byCensus() {
    int upTo = censuses.size() - 1;
    String word = differs.differences().get(0).word();
    if (differs.differences().size() == 1
        && censuses.stream().mapToDouble(census -> census.missing() + census.extra()).sum() == 1) {
      if (word.isEmpty()) {
        return Optional.of(new Slip(Code.ONLY_EMPTY_WORD.of("cfjudge.only-empty-word", upTo)));
      }
      if (censuses.stream().limit(word.length()).allMatch(census -> census.inBoth() == 0)
          && censuses.stream().anyMatch(census -> census.inBoth() > 0)) {
        return Optional.of(new Slip(Code.OFF_BY_ONE.of("cfjudge.only-first-case", upTo, word)));
      }
    }
    return when(
        censuses.stream().allMatch(census -> census.inBoth() + census.inNeither() == 0),
        Code.COMPLEMENT);
  }

  private Optional<Slip> otherMode(Budget budget) {
    // Where the way of accepting is prescribed and followed, the other way is no cure.
    if (answer instanceof Pda pda
        && !(demands.settings().has("by")
            && demands.settings().choice("by", pda.by()) == pda.by())) {
      Acceptance other =
          pda.by() == Acceptance.FINAL_STATE ? Acceptance.EMPTY_STACK : Acceptance.FINAL_STATE;
      if (looksRight(pda.acceptingBy(other), budget)) {
        return Optional.of(
            new Slip(
                Code.OTHER_ACCEPTANCE.of(
                    "cfjudge.other-acceptance",
                    ContextFreeForms.mode(pda.by()),
                    ContextFreeForms.mode(other))));
      }
    }
    return Optional.empty();
  }

  private Optional<Slip> pushOrder(Budget budget) {
    if (!(answer instanceof Pda pda)) {
      return Optional.empty();
    }
    List<Move> turned = pda.moves().stream().map(ContextFreeSlips::withTopLast).toList();
    return when(
        !turned.equals(pda.moves()) && looksRight(pda.withMoves(turned), budget), Code.PUSH_ORDER);
  }

  private static Move withTopLast(Move move) {
    List<String> push = new ArrayList<>(move.push());
    Collections.reverse(push);
    return new Move(move.from(), move.read(), move.pop(), move.to(), push);
  }

  private Optional<Slip> reversal(Budget budget) {
    return when(
        pair.answer() instanceof Grammar grammar && looksRight(Grammars.reversed(grammar), budget),
        Code.REVERSED);
  }

  private Optional<Slip> stackUnchecked(Budget budget) {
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
      return Optional.of(new Slip(Code.STACK_UNCHECKED.of("cfjudge.stack-ignored"), 0));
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

  private Optional<Slip> offByOne(Budget budget) {
    List<String> expected =
        WordTable.of(pair.reference(), budget).shortest(MOST_MEMBERS, SHORT + LEAST_EVIDENCE);
    List<String> actual =
        WordTable.of(pair.answer(), budget).shortest(MOST_MEMBERS, SHORT + LEAST_EVIDENCE);
    int longest = Math.min(completeUpTo(expected), completeUpTo(actual));
    for (char symbol : pair.reference().alphabet().asList()) {
      budget.spend(400L * (expected.size() + actual.size()));
      if (OffByOne.holds(Set.copyOf(expected), Set.copyOf(actual), symbol, longest)) {
        return Optional.of(new Slip(Code.OFF_BY_ONE.of("cfjudge.one-too-many", symbol)));
      }
      if (OffByOne.holds(Set.copyOf(actual), Set.copyOf(expected), symbol, longest)) {
        return Optional.of(new Slip(Code.OFF_BY_ONE.of("cfjudge.one-too-few", symbol)));
      }
    }
    return Optional.empty();
  }

  private static int completeUpTo(List<String> members) {
    return members.size() < MOST_MEMBERS
        ? SHORT + LEAST_EVIDENCE
        : members.get(MOST_MEMBERS - 1).length() - 1;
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

  private static Optional<Slip> when(boolean fits, Code code) {
    return fits ? Optional.of(new Slip(code.of("cfjudge." + code.spelling()))) : Optional.empty();
  }
}
