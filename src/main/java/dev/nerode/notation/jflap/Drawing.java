package dev.nerode.notation.jflap;

import dev.nerode.notation.Limits;
import dev.nerode.notation.Reading;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The states and transitions of one machine or building block, as they were drawn. */
final class Drawing {
  /** One transition, whose label is in its element. */
  record Link(int from, int to, Element element) {}

  final List<Element> elements = new ArrayList<>();
  final List<Link> links = new ArrayList<>();
  final Set<Integer> accepting = new TreeSet<>();

  /** The drawn states' names, and then those of any added. */
  final List<String> names = new ArrayList<>();

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> copies = new HashMap<>();
  private final Map<List<Object>, Integer> steps = new HashMap<>();
  private final List<Integer> starts = new ArrayList<>();
  private final Labels labels;

  Drawing(Element parent, Labels labels) {
    this.labels = labels;
    Map<String, Integer> byId = new HashMap<>();
    Element container = container(parent);
    container.children().stream()
        .filter(child -> child.name().equals("state") || child.name().equals("block"))
        .forEach(elements::add);
    Limits.STATES.check(elements.size());
    elements.forEach(state -> taken.add(wishedName(state)));
    Set<String> used = new HashSet<>();
    for (Element state : elements) {
      String id = id(state.attribute("id"));
      if (id.isEmpty() || byId.put(id, names.size()) != null) {
        throw state.error("bad-id", Labels.shown(id));
      }
      if (state.first("initial").isPresent()) {
        starts.add(names.size());
      }
      if (state.first("final").isPresent()) {
        accepting.add(names.size());
      }
      String wish = wishedName(state);
      if (used.add(wish)) {
        names.add(wish);
      } else {
        labels.notice("same-name", Labels.shown(wish), Labels.shown(names.get(added(wish))));
      }
    }
    for (Element transition : container.all("transition")) {
      links.add(new Link(end(transition, "from", byId), end(transition, "to", byId), transition));
    }
    Limits.TRANSITIONS.check(links.size());
  }

  /** JFLAP 4 has no {@code automaton} element. */
  static Element container(Element parent) {
    return parent.first("automaton").orElse(parent);
  }

  private static String wishedName(Element state) {
    return state.attribute("name").isBlank()
        ? "q" + id(state.attribute("id"))
        : state.attribute("name");
  }

  private static String id(String written) {
    String id = written.strip();
    return id.matches("[+-]?\\d{1,9}") ? String.valueOf(Integer.parseInt(id)) : id;
  }

  private static int end(Element transition, String side, Map<String, Integer> byId) {
    Integer state = byId.get(id(transition.text(side)));
    if (state == null) {
      throw transition.error("no-such-state", side, Labels.shown(transition.text(side)));
    }
    return state;
  }

  boolean hasStart() {
    return !starts.isEmpty();
  }

  /** Of several start states JFLAP keeps the highest id. With none, state 0 stands in. */
  int start() {
    if (starts.isEmpty()) {
      labels.notice(Code.NO_START_STATE.of("jflap.no-start-state"));
      return names.isEmpty() ? added("q") : 0;
    }
    int start =
        Collections.max(
            starts,
            Comparator.comparing(state -> id(elements.get(state).attribute("id")), Words.SHORTLEX));
    if (starts.size() > 1) {
      labels.notice("several-starts", Labels.shown(names.get(start)));
    }
    return start;
  }

  /** A new state, named after another. */
  int added(String origin) {
    String stem = origin.substring(0, Math.min(origin.length(), Limits.NAME.most()));
    String name;
    do {
      name = stem + "." + copies.merge(stem, 1, Integer::sum);
    } while (!taken.add(name));
    names.add(name);
    Limits.STATES.check(names.size());
    return names.size() - 1;
  }

  /**
   * The state in the middle of a long label. Labels that begin alike share it, so that a
   * deterministic machine stays so.
   */
  int after(int state, Object step, Link link) {
    return steps.computeIfAbsent(List.of(state, step), unseen -> added(names.get(link.from())));
  }

  Map<String, Reading.Point> layout() {
    Map<String, Reading.Point> layout = new HashMap<>();
    for (int state = 0; state < elements.size(); state++) {
      String x = elements.get(state).text("x").strip();
      String y = elements.get(state).text("y").strip();
      if (Stream.of(x, y).allMatch(number -> number.matches("-?\\d{1,8}(\\.\\d{0,20})?"))) {
        layout.put(
            names.get(state), new Reading.Point(Double.parseDouble(x), Double.parseDouble(y)));
      }
    }
    return layout;
  }
}
