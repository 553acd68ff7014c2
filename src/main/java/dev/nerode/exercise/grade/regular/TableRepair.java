package dev.nerode.exercise.grade.regular;

import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Completion;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.StateTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The fewest edits that make a deterministic machine behave as a minimal one does. In a right
 * machine every reachable state plays the role of one state of the minimal machine, so the search
 * hands out roles from the start state on, and pays an edit wherever they do not fit. The machine
 * need not be minimal. O(k·n^(d+1)) for d edits, by branch and bound.
 */
public final class TableRepair {
  private static final int NO_ROLE = -2;

  private final StateTable answer;
  private final StateTable minimal;
  private final int missing;
  private final Edit.Sort labelEdit;
  private final Budget budget;
  private final int symbols;
  private final int[] roles;
  private final int[] players;
  private final int[] cast;
  private int castSize;
  private final List<Edit> edits = new ArrayList<>();
  // The roles that edited transitions lead to. Some state must play each in the end.
  private final List<Integer> wanted = new ArrayList<>();

  private TableRepair(
      StateTable answer, StateTable minimal, int missing, Edit.Sort labelEdit, Budget budget) {
    this.answer = answer;
    this.minimal = minimal;
    this.missing = missing;
    this.labelEdit = labelEdit;
    this.budget = budget;
    symbols = answer.alphabet().size();
    roles = new int[answer.size()];
    Arrays.fill(roles, NO_ROLE);
    players = new int[minimal.size()];
    cast = new int[answer.size()];
  }

  /** For two DFAs over one alphabet, the second of them minimal and partial. */
  static Optional<List<Edit>> of(
      Dfa answer, Dfa minimal, boolean staysComplete, int most, Budget budget) {
    StateTable own = StateTable.of(answer);
    StateTable complete = StateTable.of(Completion.complete(minimal));
    int dead = !staysComplete && complete.size() > minimal.size() ? minimal.size() : Dfa.NONE;
    return Edit.fewest(
        most,
        budget,
        (depth, part) ->
            new TableRepair(own, complete, dead, Edit.Sort.ACCEPTANCE, part).search(depth));
  }

  /**
   * For the tables of two transducers of one sort over one alphabet, the second of them minimal.
   */
  public static Optional<List<Edit>> of(
      StateTable answer, StateTable minimal, int most, Budget budget) {
    return Edit.fewest(
        most,
        budget,
        (depth, part) ->
            new TableRepair(answer, minimal, Dfa.NONE, Edit.Sort.OUTPUT, part).search(depth));
  }

  private Optional<List<Edit>> search(int most) {
    boolean found =
        castAs(answer.start(), minimal.start(), 0, most)
            || redirect(Edit.of(Edit.Sort.START), minimal.start(), 0, most);
    return found ? Optional.of(List.copyOf(edits)) : Optional.empty();
  }

  /** Checks the cast's transitions from that one on. A failure leaves everything as it was. */
  private boolean extend(int firstCell, int most) {
    int castBefore = castSize;
    int editsBefore = edits.size();
    boolean fits = edits.size() <= most;
    int cell = firstCell;
    for (; fits && cell < castSize * symbols; cell++) {
      budget.spend(3);
      int state = cast[cell / symbols];
      int symbol = cell % symbols;
      int target = answer.target(state, symbol);
      int role = minimal.target(roles[state], symbol);
      boolean sameLabel = answer.label(state, symbol).equals(minimal.label(roles[state], symbol));
      if (sameLabel && role == (target == Dfa.NONE ? missing : roles[target])) {
        continue;
      }
      if (edits.size() < most
          && redirect(
              new Edit(Edit.Sort.TRANSITION, answer.states().get(state)), role, cell + 1, most)) {
        return true;
      }
      fits = sameLabel && target != Dfa.NONE && role != Dfa.NONE && roles[target] == NO_ROLE;
      if (fits) {
        assign(target, role);
        fits = edits.size() <= most;
      }
    }
    return (fits && fillWanted(cell, most)) || undo(castBefore, editsBefore, wanted.size());
  }

  private boolean redirect(Edit edit, int role, int cell, int most) {
    edits.add(edit);
    wanted.add(role);
    return extend(cell, most) || undo(castSize, edits.size() - 1, wanted.size() - 1);
  }

  private boolean castAs(int state, int role, int cell, int most) {
    int editsBefore = edits.size();
    assign(state, role);
    return extend(cell, most) || undo(castSize - 1, editsBefore, wanted.size());
  }

  /** Finds a player for a wanted role: a state that is so far unreached, or a new one. */
  private boolean fillWanted(int cell, int most) {
    for (int at = 0; at < wanted.size(); at++) {
      int role = wanted.get(at);
      if (role != missing && players[role] == 0) {
        budget.spend(answer.size());
        return IntStream.range(0, answer.size())
                .anyMatch(state -> roles[state] == NO_ROLE && castAs(state, role, cell, most))
            || addState(role, cell, most);
      }
    }
    return true;
  }

  private boolean addState(int role, int cell, int most) {
    int editsBefore = edits.size();
    int wantedBefore = wanted.size();
    edits.add(Edit.of(Edit.Sort.NEW_STATE));
    for (int symbol = 0; symbol < symbols; symbol++) {
      if (minimal.target(role, symbol) != missing) {
        edits.add(Edit.of(Edit.Sort.NEW_STATE));
        wanted.add(minimal.target(role, symbol));
      }
    }
    players[role]++;
    boolean found = extend(cell, most);
    players[role]--;
    return found || undo(castSize, editsBefore, wantedBefore);
  }

  private void assign(int state, int role) {
    roles[state] = role;
    players[role]++;
    cast[castSize++] = state;
    if (!answer.label(state).equals(minimal.label(role))) {
      edits.add(Edit.of(labelEdit));
    }
  }

  /** Goes back to an earlier point, and returns false for the failure that called for it. */
  private boolean undo(int castBefore, int editsBefore, int wantedBefore) {
    while (castSize > castBefore) {
      int state = cast[--castSize];
      players[roles[state]]--;
      roles[state] = NO_ROLE;
    }
    edits.subList(editsBefore, edits.size()).clear();
    wanted.subList(wantedBefore, wanted.size()).clear();
    return false;
  }
}
