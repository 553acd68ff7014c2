package dev.nerode.notation.jflap;

import dev.nerode.notation.Limits;
import dev.nerode.notation.Spelling;
import dev.nerode.notation.jflap.Drawing.Link;
import dev.nerode.theory.Machine;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes a finite automaton, a Mealy machine or a Moore machine of a drawing. */
final class FiniteFile {
  private static final Pattern RANGE = Pattern.compile("\\[.-.]");
  private static final Pattern CLASS = Pattern.compile("\\[[^\\[\\]]++]");

  private final Drawing drawing;
  private final Labels labels;

  /** Edges with the output of their link, which a long label writes on its last symbol. */
  private final Set<Mealy.Edge> edges = new LinkedHashSet<>();

  FiniteFile(Drawing drawing, Labels labels) {
    this.drawing = drawing;
    this.labels = labels;
  }

  Machine automaton(boolean declaredNfa) {
    Set<Integer> silent =
        drawing.links.stream()
            .filter(link -> link.element().text("read").isEmpty())
            .map(Link::from)
            .collect(Collectors.toSet());
    for (Link link : drawing.links) {
      String label = link.element().text("read");
      if (label.matches(RANGE.pattern()) && silent.contains(link.to())) {
        labels.notice("range-then-lambda", label);
      }
      boolean ranged =
          label.contains("[") && (label.matches(RANGE.pattern()) || !labels.isSymbol('['));
      (ranged ? bracketed(label) : labels.alternatives(label, ",|+;"))
          .forEach(word -> add(link, word, ""));
    }
    int start = drawing.start();
    Nfa nfa =
        new Nfa(
            labels.alphabet(),
            drawing.names,
            Set.of(start),
            drawing.accepting,
            edges.stream()
                .map(edge -> new Nfa.Edge(edge.from(), edge.symbol(), edge.to()))
                .toList());
    return declaredNfa ? nfa : nfa.asDfa().map(Machine.class::cast).orElse(nfa);
  }

  /** JFLAP reads only the first and third characters after a bracket, as the ends of a range. */
  private List<String> bracketed(String label) {
    int open = label.indexOf('[');
    String listed;
    if (RANGE.matcher(label).matches()) {
      listed = label.substring(1, 4);
    } else if (CLASS.matcher(label).matches()) {
      labels.notice("character-class", Labels.shown(label));
      listed = label.substring(1, label.length() - 1);
      listed =
          listed.contains(",") && listed.length() > 2 && !labels.isSymbol(',')
              ? listed.replaceAll("[, ]", "")
              : listed;
    } else if (open + 3 < label.length() && label.charAt(open + 2) == '-') {
      listed = label.substring(open + 1, open + 4);
      labels.notice("first-range", Labels.shown(label), listed);
    } else {
      labels.notice("literal-bracket", Labels.shown(label));
      return List.of(label);
    }
    Set<String> symbols = new LinkedHashSet<>();
    for (int at = 0; at < listed.length(); at++) {
      char first = listed.charAt(at);
      boolean range = at + 2 < listed.length() && listed.charAt(at + 1) == '-';
      at += range ? 2 : 0;
      Limits.SYMBOLS.check(Math.max(symbols.size(), listed.charAt(at) - first));
      IntStream.rangeClosed(first, listed.charAt(at))
          .filter(c -> !range || !labels.isForeign((char) c))
          .forEach(c -> symbols.add(Character.toString(c)));
    }
    if (symbols.isEmpty()) {
      labels.notice("empty-range", Labels.shown(label));
    }
    return List.copyOf(symbols);
  }

  private void add(Link link, String word, String output) {
    if (word.length() > 1) {
      labels.notice("long-label", Labels.shown(word));
    }
    int state = link.from();
    for (int at = 0; at < word.length() - 1; at++) {
      char symbol = labels.admit(word.charAt(at), link.element());
      int next = drawing.after(state, symbol, link);
      edges.add(new Mealy.Edge(state, symbol, next, ""));
      state = next;
    }
    char last =
        word.isEmpty() ? Nfa.EMPTY : labels.admit(word.charAt(word.length() - 1), link.element());
    edges.add(new Mealy.Edge(state, last, link.to(), output));
    Limits.TRANSITIONS.check(edges.size());
  }

  Mealy mealy() {
    addTransducerEdges(link -> output(link.element().text("transout")));
    int start = drawing.start();
    return new Mealy(labels.alphabet(), drawing.names, start, List.copyOf(edges));
  }

  /** JFLAP overwrites a state's output with that of each transition into it, even a missing one. */
  Moore moore(boolean initialOutput) {
    List<String> outputs =
        new ArrayList<>(drawing.elements.stream().map(state -> state.text("output")).toList());
    for (Link link : drawing.links) {
      String entering = link.element().text("transout");
      if (drawing.elements.get(link.to()).first("output").isEmpty()) {
        outputs.set(link.to(), entering);
      } else if (!entering.equals(outputs.get(link.to()))) {
        labels.notice("moore-output", Labels.shown(drawing.names.get(link.to())));
      }
    }
    outputs.replaceAll(this::output);
    addTransducerEdges(link -> "");
    int start = drawing.start();
    outputs.addAll(Collections.nCopies(drawing.names.size() - outputs.size(), ""));
    return new Moore(
        labels.alphabet(),
        drawing.names,
        start,
        outputs,
        initialOutput,
        edges.stream().map(edge -> new Moore.Edge(edge.from(), edge.symbol(), edge.to())).toList());
  }

  private String output(String written) {
    return written.length() == 1 && Spelling.isEmptyWord(written) ? labels.word(written) : written;
  }

  private void addTransducerEdges(Function<Link, String> output) {
    for (Link link : drawing.links) {
      for (String word : labels.alternatives(link.element().text("read"), ",|;")) {
        if (word.isEmpty()) {
          throw link.element()
              .error("silent-transducer", Labels.shown(drawing.names.get(link.from())));
        }
        add(link, word, output.apply(link));
      }
    }
    Set<List<Object>> cells = new HashSet<>();
    edges.stream()
        .filter(edge -> !cells.add(List.of(edge.from(), edge.symbol())))
        .findFirst()
        .ifPresent(
            edge ->
                labels.notice(
                    "transducer-choice",
                    Labels.shown(drawing.names.get(edge.from())),
                    edge.symbol()));
  }
}
