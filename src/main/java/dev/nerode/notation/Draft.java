package dev.nerode.notation;

import dev.nerode.text.Feedback;
import dev.nerode.text.internal.Code;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a text says, gathered from its headers, tuple, lines or table, but not yet a machine.
 */
final class Draft {
  private static final int MOST_NOTICES = 10;

  final ReadOptions options;
  final List<Snippet> body = new ArrayList<>();
  final List<Step> steps = new ArrayList<>();

  /** The values of an output function, such as {@code g(q0, a) = 1}. */
  final List<Step> outputs = new ArrayList<>();

  /** The names that the text defines, such as Q and δ, to which a tuple may refer. */
  final Set<String> defined = new HashSet<>();

  /** States that a table's rows or a tuple give, with no header line of their own. */
  final List<Snippet> rows = new ArrayList<>();

  final List<Snippet> markedStart = new ArrayList<>();
  final List<Snippet> markedAccepting = new ArrayList<>();

  private final Map<Header, List<Snippet>> headers = new EnumMap<>(Header.class);
  private final Map<String, Feedback> notices = new LinkedHashMap<>();

  /** Only counted, so that too many states are refused before the rest is read. */
  private final Set<String> sources = new HashSet<>();

  private @Nullable Snippet tuple;

  Draft(List<Snippet> lines, ReadOptions options) {
    this.options = options;
    for (Snippet line : lines) {
      List<Header.Line> found = Header.parseAll(line);
      found.forEach(this::take);
      if (found.isEmpty()) {
        Optional<Snippet> definition =
            tuple == null ? Tuple.find(line).filter(parts -> !isRegexDeclared()) : Optional.empty();
        if (definition.isPresent()) {
          tuple = definition.get();
        } else {
          body.add(line);
        }
      }
    }
  }

  private boolean isRegexDeclared() {
    return declaredType().equals(Optional.of(MachineType.REGEX));
  }

  private void take(Header.Line line) {
    defined.add(Spelling.tidyName(line.name().text()));
    if (line.header() != Header.BODY) {
      put(line.header(), line.value());
    } else if (!line.value().isEmpty()) {
      body.add(line.value());
    }
  }

  void put(Header header, Snippet value) {
    List<Snippet> values = headers.computeIfAbsent(header, unseen -> new ArrayList<>());
    if (!header.isList()
        && !values.isEmpty()
        && !values.get(0).text().equalsIgnoreCase(value.text())) {
      throw value.ambiguity("said-twice", values.get(0).shown(), values.get(0).line());
    }
    values.add(value);
  }

  void add(Step step) {
    steps.add(step);
    Limits.TRANSITIONS.check(steps.size());
    sources.add(step.from().text());
    Limits.STATES.check(sources.size());
  }

  boolean has(Header header) {
    return headers.containsKey(header);
  }

  List<Snippet> values(Header header) {
    return headers.getOrDefault(header, List.of());
  }

  Optional<Snippet> value(Header header) {
    return values(header).stream().findFirst();
  }

  Optional<Snippet> tuple() {
    return Optional.ofNullable(tuple);
  }

  Optional<MachineType> declaredType() {
    return value(Header.TYPE).map(Vocabulary::type);
  }

  /** Tells the author of something assumed or odd, once. The code names the message too. */
  void notice(Code code, Object... arguments) {
    if (notices.size() < MOST_NOTICES) {
      notices.putIfAbsent(
          code + Arrays.toString(arguments), code.of("notation." + code.spelling(), arguments));
    }
  }

  void notice(Feedback feedback) {
    notices.putIfAbsent(feedback.code(), feedback);
  }

  List<Feedback> notices() {
    return List.copyOf(notices.values());
  }
}
