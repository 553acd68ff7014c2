package dev.nerode.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a definition such as {@code M = ({p,q}, {0,1}, δ, p, {q})} into headers. Books order the
 * parts in many ways, so each is known by what it holds.
 */
final class Tuple {
  private static final Set<String> LETTERS = Set.of("Q", "Σ", "Γ", "F", "δ", "Δ", "f", "g", "T");

  private static final Pattern NAMED =
      Pattern.compile(
          "\\s*+(?:\\p{L}[\\p{L}\\p{N}_' :]{0,60}+=\\s*+([(<].*[)>])|(\\(\\{.*, ?[δfP] ?,.*\\)))[,.;:]?(?:\\s++\\p{L}[\\p{L} ,]{0,80}+[:.]?)?\\s*+");
  private static final int LONGEST_NAMELESS = 2_000;

  private final Draft draft;
  private final List<Snippet> sets = new ArrayList<>();
  private final List<Snippet> singles = new ArrayList<>();

  private Tuple(Draft draft, Snippet line) {
    this.draft = draft;
    List<Snippet> sides = line.splitOutsideBrackets("=");
    Snippet last = sides.get(sides.size() - 1);

    if (!last.isBetween('(', ')') && !last.isBetween('<', '>')) {
      throw last.error("bad-tuple");
    }
    Set<String> references = new HashSet<>(draft.defined);
    List<Snippet> parts = last.inside().splitOutsideBrackets(",;");
    boolean pairsAreStates = last.contains("{(");
    for (Snippet part : parts) {
      if (part.isBetween('{', '}') || Spelling.isEmptySet(part.text())) {
        sets.add(part);
      } else if (part.isGroup('(') && !pairsAreStates) {
        sets.add(part.saying("{" + part.inside().text() + "}"));
      } else if (!references.remove(Spelling.tidyName(part.text()))) {
        singles.add(part);
      }
    }
  }

  /** The tuple that a line defines, without its name or the words around it. */
  static Optional<Snippet> find(Snippet line) {
    Matcher named = line.matcher(NAMED);
    if (!line.contains("(") && !line.contains("<")) {
      return Optional.empty();
    }
    if ((line.length() > LONGEST_NAMELESS && line.stripped().startsWith("(")) || !named.matches()) {
      return Optional.empty();
    }
    return Optional.of(line.group(named, named.start(1) < 0 ? 2 : 1))
        .filter(parts -> Step.fields(parts).size() >= 4);
  }

  static Optional<Tuple> of(Draft draft) {
    return draft.tuple().map(line -> new Tuple(draft, line));
  }

  /** Takes the states, the start state and the accepting ones. */
  void takeStates() {
    Set<String> states = new HashSet<>();
    draft.steps.forEach(step -> states.add(step.from().stateKey()));
    draft.rows.forEach(row -> states.add(row.stateKey()));
    if (!draft.has(Header.STATES)) {
      sets.stream()
          .filter(set -> names(set).containsAll(states))
          .findFirst()
          .ifPresent(set -> move(set, sets, Header.STATES));
    }
    draft.values(Header.STATES).forEach(set -> states.addAll(names(set)));
    List<Snippet> named =
        singles.stream().filter(single -> states.contains(single.stateKey())).toList();
    if (!named.isEmpty() && !draft.has(Header.START)) {
      move(named.get(0), singles, Header.START);
    }
    if (named.size() == 3) { // start, accept and reject
      move(named.get(1), singles, Header.ACCEPT);
      move(named.get(2), singles, Header.REJECT);
    }
    int alphabets =
        draft.has(Header.ALPHABET) || singles.stream().anyMatch(single -> single.text().equals("Σ"))
            ? 0
            : 1;
    for (int at = sets.size() - 1;
        at >= 0 && sets.size() > alphabets && !draft.has(Header.ACCEPT) && draft.outputs.isEmpty();
        at--) {
      Set<String> members = names(sets.get(at));
      if (states.containsAll(members)
          || (at == sets.size() - 1
              && sets.size() > 1
              && members.stream().allMatch(name -> name.length() > 1)
              && members.stream().noneMatch(Spelling::isBlank)
              && sets.size() != 2 + workSets())) {
        move(sets.get(at), sets, Header.ACCEPT);
      }
    }
  }

  private int workSets() {
    return draft.steps.stream()
            .anyMatch(step -> step.result().startsWith("(") || step.result().startsWith("{("))
        ? 0
        : 1;
  }

  /** Takes the alphabets, and the first stack symbol or the blank. */
  void takeSymbols(MachineType type) {
    boolean turing = type == MachineType.TM || type == MachineType.LBA;
    if (turing) {
      sets.sort(Comparator.comparingInt(set -> InputSymbols.listed(set).size()));
    }
    if (!sets.isEmpty() && !draft.has(Header.ALPHABET)) {
      move(sets.get(0), sets, Header.ALPHABET);
    }
    if (!sets.isEmpty() && type != MachineType.DFA && type != MachineType.NFA) {
      move(sets.get(0), sets, Header.WORK_SYMBOLS);
    }
    singles.removeIf(
        single ->
            LETTERS.contains(single.text())
                || (single.text().equals("λ") && type != MachineType.PDA));
    if (!singles.isEmpty() && (turing || type == MachineType.PDA)) {
      move(singles.get(0), singles, turing ? Header.BLANK : Header.STACK);
    }
    requireAllTaken();
  }

  /** Takes a grammar's start symbol, nonterminals and terminals, given its left sides. */
  void takeGrammar(Set<String> lefts) {
    for (Snippet set : List.copyOf(sets)) {
      move(
          set,
          sets,
          Collections.disjoint(names(set), lefts) ? Header.ALPHABET : Header.NONTERMINALS);
    }
    singles.stream()
        .filter(single -> lefts.contains(single.stateKey()))
        .min(Comparator.comparing(single -> single.text().matches("[PRVNT]")))
        .ifPresent(start -> draft.put(Header.START, start));
  }

  /** Removes and returns the set that holds a grammar's rules, if they are written in the tuple. */
  Optional<Snippet> takeRules() {
    Optional<Snippet> rules =
        sets.stream().filter(set -> Arrows.first(set).isPresent()).findFirst();
    rules.ifPresent(sets::remove);
    return rules;
  }

  private void requireAllTaken() {
    Optional<Snippet> left = Stream.concat(sets.stream(), singles.stream()).findFirst();
    if (left.isPresent()) {
      throw left.get().error("tuple-part");
    }
  }

  private void move(Snippet part, List<Snippet> from, Header to) {
    from.remove(part);
    draft.put(to, part);
  }

  private static Set<String> names(Snippet set) {
    return Spelling.isEmptySet(set.text())
        ? Set.of()
        : set.without('{', '}').members().stream()
            .map(Snippet::stateKey)
            .collect(Collectors.toSet());
  }
}
