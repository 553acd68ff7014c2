package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Keywords;
import dev.nerode.text.Text;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What an exercise about a parser may ask for. */
enum ParserPart {
  FIRST,
  FOLLOW,
  ITEMS,
  TABLE,
  PARSE;

  /** The parts that {@code ask} lists, or else all that are offered; a parse needs a word. */
  static Set<ParserPart> asked(Fields exercise, List<ParserPart> offered) {
    Set<ParserPart> asked = EnumSet.noneOf(ParserPart.class);
    for (String list : exercise.texts("ask")) {
      for (String name : list.split(",", -1)) {
        String known = String.join(", ", offered.stream().map(Keywords::of).toList());
        asked.add(
            Keywords.parse(ParserPart.class, name)
                .filter(offered::contains)
                .orElseThrow(
                    () -> exercise.fault("ask", Text.of("fields.not-among", "ask", name, known))));
      }
    }
    if (asked.isEmpty()) {
      offered.stream().filter(part -> part != PARSE || exercise.has("word")).forEach(asked::add);
    }
    return asked;
  }
}
