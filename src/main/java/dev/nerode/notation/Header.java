package dev.nerode.notation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines such as {@code start: q0} that come with a machine, by all their names. */
enum Header {
  TYPE("type tipo kind"),
  ALPHABET(
      "alphabet alfabeto input-alphabet alfabeto-de-entrada sigma σ σe σt σ-e σ-t terminals terminales symbols simbolos inputs entradas input entrada"),
  STATES("states estados"),
  START(
      "start starts initial start-state initial-state start-states initial-states start-symbol inicial iniciales inicio estado-inicial estados-iniciales axioma simbolo-inicial init"),
  ACCEPT(
      "accept accepts accepting final finals accept-state accept-states accepting-state accepting-states final-state final-states finales estado-final estados-finales aceptacion estados-de-aceptacion estado-de-aceptacion acepta"),
  REJECT("reject rejecting reject-state rechazo"),
  STACK(
      "stack pila bottom fondo stack-start start-stack initial-stack initial-stack-symbol fondo-de-pila pila-inicial simbolo-inicial-de-pila"),
  WORK_SYMBOLS("stack-alphabet tape-alphabet alfabeto-de-pila alfabeto-de-cinta gamma γ"),
  BY("by por accept-by accepts-by acceptance acepta-por aceptacion-por criterio"),
  BLANK("blank blanco blank-symbol simbolo-blanco"),
  TAPES("tapes cintas"),
  OUTPUT("output outputs salida salidas"),
  OUTPUT_SYMBOLS("output-alphabet alfabeto-de-salida σs σ-s"),
  INITIAL_OUTPUT("initial-output salida-inicial"),
  NONTERMINALS("nonterminals non-terminals variables no-terminales σn σ-n"),
  PLUS("plus mas"),
  LAYOUT("layout posiciones"),
  TITLE(
      "name title nombre titulo description descripcion author autor student alumno alumna estudiante date fecha"),
  /** Only announces the transitions or rules. */
  BODY(
      "transitions transiciones rules reglas productions producciones table tabla delta δ regex expression expresion answer respuesta solution solucion grammar gramatica");

  private static final Pattern LINE =
      Pattern.compile(
          "\\s*+(\\p{L}[\\p{L}\\p{N}_ -]{0,40}+)\\s*+(:(?!:?=)|=(?!>))(.*+)", Pattern.DOTALL);
  private static final Pattern NEXT =
      Pattern.compile("[,;](?=\\s*+\\p{L}[\\p{L}\\p{N}_ -]{0,40}+[:=])");
  private static final Pattern FULL_STOP = Pattern.compile(".*[\\p{L}\\p{N}}][.,;]");
  private static final int LONGEST_SHARED_LINE = 2_000;
  private static final Map<String, Header> BY_NAME = new HashMap<>();
  private static final Map<String, Header> BY_LETTER =
      Map.of(
          "Q",
          STATES,
          "K",
          STATES,
          "F",
          ACCEPT,
          "V",
          NONTERMINALS,
          "N",
          NONTERMINALS,
          "T",
          WORK_SYMBOLS,
          "P",
          BODY,
          "R",
          BODY);

  static {
    for (Header header : values()) {
      for (String name : header.names.split(" ", -1)) {
        BY_NAME.put(name, header);
      }
    }
  }

  private final String names;

  Header(String names) {
    this.names = names;
  }

  /** One header line. */
  record Line(Header header, Snippet name, Snippet value) {}

  static Optional<Line> parse(Snippet line) {
    if (!line.contains(":") && !line.contains("=")) {
      return Optional.empty();
    }
    Matcher found = line.matcher(LINE);
    if (!found.matches()) {
      return Optional.empty();
    }
    Snippet name = line.group(found, 1);
    Snippet value = line.group(found, 3);
    return Optional.ofNullable(named(name.text(), value))
        .map(header -> new Line(header, name, header.withoutFullStop(value)));
  }

  /** The headers of a line such as {@code Q = {p, q}, F = {q}}; none if it is no header line. */
  static List<Line> parseAll(Snippet line) {
    Optional<Line> first = parse(line);
    if (first.isEmpty()
        || line.length() > LONGEST_SHARED_LINE
        || Set.of(BODY, TITLE, OUTPUT, LAYOUT).contains(first.get().header())) {
      return first.stream().toList();
    }
    for (Matcher next = line.matcher(NEXT); next.find(); ) {
      if (parse(line.from(next.end())).isPresent()) {
        return Stream.concat(
                parse(line.part(0, next.start())).stream(),
                parseAll(line.from(next.end())).stream())
            .toList();
      }
    }
    return List.of(first.get());
  }

  private Snippet withoutFullStop(Snippet value) {
    boolean symbols = this == ALPHABET || this == WORK_SYMBOLS || this == OUTPUT;
    boolean stop = this != BODY && value.matches(FULL_STOP) && (!symbols || value.startsWith("{"));
    return stop ? value.part(0, value.length() - 1) : value;
  }

  private static @Nullable Header named(String name, Snippet value) {
    String tidy = Spelling.tidyName(name);
    if (BY_LETTER.containsKey(tidy)) {
      boolean set =
          value.startsWith("{") || (tidy.equals("F") && Spelling.isEmptySet(value.text()));
      boolean rules =
          value.isEmpty() || Arrows.first(value).isPresent() || value.text().equals("{");
      return (BY_LETTER.get(tidy) == BODY ? rules : set) ? BY_LETTER.get(tidy) : null;
    }
    if (value.words().size() == 1 && Quoting.isPlainName(Spelling.tidyName(value.text()))) {
      if (tidy.equals("q0") || tidy.equals("s") || tidy.equals("s0")) {
        return START;
      }
      if (tidy.equals("Z0")) {
        return STACK;
      }
    }
    return BY_NAME.get(Spelling.keyword(name));
  }

  /** Whether a second such line adds to the first, and does not contradict it. */
  boolean isList() {
    return switch (this) {
      case TYPE, STACK, BY, BLANK, TAPES, INITIAL_OUTPUT, PLUS -> false;
      default -> true;
    };
  }
}
