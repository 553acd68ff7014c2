package dev.nerode.notation;

import dev.nerode.text.internal.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The states of a draft: their names, whatever the spelling, and their numbers. They are numbered
 * as {@code states:} or a table lists them, and else with those that transitions leave first.
 */
final class StateTable {
  private static final Pattern WORD = Pattern.compile("[^\\s,;(){}\\[\\]|/=:\"*→]++");
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[\\s,;(){}|/]++");
  private static final Pattern PAIRING = Pattern.compile("\\s*+[=:/]\\s*+");
  private static final Pattern POINT =
      Pattern.compile("\\(?(-?\\d{1,9}(?:\\.\\d{1,20})?),(-?\\d{1,9}(?:\\.\\d{1,20})?)\\)?");

  private final Draft draft;
  private final Map<String, String> firstSpellings = new HashMap<>();
  private final Map<String, String> namesByToken = new HashMap<>();
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final Set<String> known = new HashSet<>();
  private final Set<String> targets = new HashSet<>();
  private final List<Snippet> listed;
  private final List<Snippet> starts = new ArrayList<>();
  private final List<Snippet> accepting = new ArrayList<>();
  private final boolean setsAreStates;

  StateTable(Draft draft) {
    this.draft = draft;
    List<Snippet> sources =
        Stream.concat(draft.rows.stream(), draft.steps.stream().map(Step::from)).toList();
    sources.forEach(source -> known.add(name(source)));
    listed = list(Header.STATES);
    listed.forEach(state -> known.add(name(state)));
    setsAreStates = known.stream().anyMatch(name -> name.startsWith("{"));
    Set<String> listedNames = listed.stream().map(this::name).collect(Collectors.toSet());
    if (listedNames.containsAll(known)) {
      listed.forEach(this::number);
    }
    sources.forEach(this::number);
    starts.addAll(list(Header.START));
    starts.addAll(draft.markedStart);
    accepting.addAll(list(Header.ACCEPT));
    accepting.addAll(draft.markedAccepting);
    Stream.of(starts, accepting, list(Header.REJECT))
        .flatMap(List::stream)
        .forEach(state -> known.add(name(state)));
  }

  /** The states that a header names. Braces around them are dropped, unless they make a name. */
  private List<Snippet> list(Header header) {
    List<Snippet> states = new ArrayList<>();
    for (Snippet value : draft.values(header)) {
      boolean none =
          Spelling.isEmptySet(value.text()) || value.text().matches("(?i)-|none|ninguno");
      if (isKnown(value) || !none) {
        boolean wrapped =
            (value.isGroup('{') || value.isGroup('['))
                && !isKnown(value)
                && !(header == Header.STATES && isSoleState(value));
        List<Snippet> members = (wrapped && !namesSet(value) ? value.inside() : value).members();
        states.addAll(members);
        if (members.size() > 2
            && (header != Header.STATES || value.contains(","))
            && isConjunction(members.get(members.size() - 2))) {
          states.remove(states.size() - 2);
        }
      } else if (header == Header.STATES && !value.isEmpty()) {
        states.add(value);
      }
    }
    return states;
  }

  /** The word before the last of {@code p, q and r}, unless a state has that name. */
  private boolean isConjunction(Snippet word) {
    return word.text().matches("and|y") && !isKnown(word) && !targets().contains(word.text());
  }

  private Set<String> targets() {
    if (targets.isEmpty()) {
      draft.steps.forEach(
          step -> step.result().items(BETWEEN_NAMES).forEach(name -> targets.add(name.text())));
    }
    return targets;
  }

  private boolean isSoleState(Snippet value) {
    return draft.steps.stream().anyMatch(step -> step.result().text().equals(value.text()))
        && known.stream().anyMatch(name -> name.startsWith("{"));
  }

  /** Whether that set is one state's name, in a machine whose states are sets. */
  boolean namesSet(Snippet set) {
    return isKnown(set)
        || (setsAreStates
            && set.inside().members().stream()
                .noneMatch(member -> isKnown(member) || member.isGroup('{')));
  }

  /** Whether a transition leaves that state, or a header names it. */
  boolean isKnown(Snippet token) {
    return !token.text().equals("-") && isName(token) && known.contains(spelled(token, false));
  }

  static boolean isName(Snippet token) {
    return token.isQuoted()
        || token.matches(WORD)
        || token.isGroup('{')
        || token.isGroup('[')
        || token.isGroup('(');
  }

  String name(Snippet token) {
    if (!namesByToken.containsKey(token.text()) && !isName(token)) {
      throw token.error(token.isEmpty() ? "no-state" : "bad-state");
    }
    return spelled(token, true);
  }

  private String spelled(Snippet token, boolean remember) {
    if (token.isQuoted()) {
      return token.unquoted();
    }
    String name = namesByToken.get(token.text());
    if (name == null) {
      String key = Spelling.stateName(token.text());
      name = firstSpellings.getOrDefault(key, Spelling.tidyName(token.text()));
      if (remember) {
        firstSpellings.putIfAbsent(key, name);
        namesByToken.put(token.text(), name);
        Limits.STATES.check(firstSpellings.size());
      }
    }
    return name;
  }

  int number(Snippet token) {
    int number = numbers.computeIfAbsent(name(token), unseen -> numbers.size());
    Limits.STATES.check(numbers.size());
    return number;
  }

  /** The states, with those that start and accept. */
  record Roles(List<String> names, Set<Integer> starts, Set<Integer> accepting, Snippet lastStart) {
    /** The one start state of a machine that cannot have several. */
    int start() {
      if (starts.size() > 1) {
        throw lastStart.error("several-starts");
      }
      return starts.iterator().next();
    }
  }

  /** Call once the transitions' targets are numbered. A missing start state becomes a notice. */
  Roles roles() {
    requireOneCase();
    Set<String> connected = new HashSet<>(numbers.keySet());
    listed.forEach(state -> connected.add(name(state)));
    for (Snippet state : Stream.concat(starts.stream(), accepting.stream()).toList()) {
      if (!connected.contains(name(state)) && !draft.steps.isEmpty()) {
        draft.notice(Code.ISOLATED_STATE, state.shown());
      }
    }
    listed.forEach(this::number);
    Set<Integer> initial = numbers(starts);
    Set<Integer> marked = numbers(accepting);
    if (initial.isEmpty()) {
      String example = numbers.keySet().stream().findFirst().orElse("q0");
      String key = draft.rows.isEmpty() ? "notation.no-start-state" : "notation.no-start-row";
      draft.notice(Code.NO_START_STATE.of(key, Snippet.of(example, 0).shown()));
      numbers.putIfAbsent(example, 0);
      return new Roles(List.copyOf(numbers.keySet()), Set.of(0), marked, Snippet.of(example, 0));
    }
    return new Roles(List.copyOf(numbers.keySet()), initial, marked, starts.get(starts.size() - 1));
  }

  /** A word processor turns the q0 at the start of a line or a cell into Q0. */
  private void requireOneCase() {
    Map<String, String> sources = new HashMap<>();
    Set<String> meant =
        listed.stream().map(this::name).collect(Collectors.toCollection(HashSet::new));
    Stream.concat(draft.rows.stream(), draft.steps.stream().map(Step::from))
        .map(this::name)
        .distinct()
        .forEach(
            name -> {
              meant.add(name);
              sources.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
            });
    for (String name : numbers.keySet()) {
      String similar = sources.get(name.toLowerCase(Locale.ROOT));
      if (similar != null
          && !meant.contains(name)
          && (name.length() > 1 || !draft.rows.isEmpty())) {
        throw Snippet.of(name, 0).ambiguity("state-case", Snippet.of(similar, 0).shown());
      }
    }
  }

  private Set<Integer> numbers(List<Snippet> states) {
    return states.stream().map(this::number).collect(Collectors.toCollection(TreeSet::new));
  }

  /** The pairs of a header such as {@code output: q0=a q1=b}, as steps that read nothing. */
  List<Step> pairs(Header header, String separators) {
    List<Step> pairs = new ArrayList<>();
    for (Snippet value : draft.values(header)) {
      Snippet list = value.isGroup('{') ? value.inside() : value;
      Snippet tight =
          list.saying(
              list.split(PAIRING).stream().map(Snippet::text).collect(Collectors.joining("=")));
      for (Snippet pair : Snippet.nonEmpty(tight.splitOutsideBrackets(separators))) {
        List<Snippet> sides = pair.splitOutsideBrackets("=");
        if (sides.size() != 2) {
          throw pair.error(
              "bad-pair", header == Header.LAYOUT ? "layout: q0=40,80" : "output: q0=a q1=b");
        }
        pairs.add(new Step(sides.get(0), List.of(), sides.get(1)));
      }
    }
    return pairs;
  }

  /** Positions of states that no longer exist are dropped, so that a text can be edited freely. */
  Map<String, Reading.Point> layout() {
    Map<String, Reading.Point> layout = new HashMap<>();
    for (Step pair : pairs(Header.LAYOUT, " \t;")) {
      Matcher point = pair.result().matcher(POINT);
      if (!point.matches()) {
        throw pair.result().error("bad-pair", "layout: q0=40,80");
      }
      if (numbers.containsKey(name(pair.from()))) {
        layout.put(
            name(pair.from()),
            new Reading.Point(
                Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2))));
      }
    }
    return layout;
  }
}
