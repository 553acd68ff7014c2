package dev.nerode.notation.jflap;

import dev.nerode.notation.Limits;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.Quoting;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.Reading;
import dev.nerode.notation.RegexReader;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Machine;
import dev.nerode.theory.regular.RegularExpression;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads a .jff file. {@link MachineReader} calls this for any text that is XML. */
public final class JflapReader {
  /**
   * The attributes in which our own files record what JFLAP's format cannot. JFLAP ignores them.
   */
  static final String ALPHABET = "nerode-alphabet";

  static final String VARIANT = "nerode-variant";

  private static final Pattern XML =
      Pattern.compile("[\\s\\uFEFF]*+<(?:\\?xml|!--|!DOCTYPE|structure\\b(?!>\\s*+(?:::=|->|→)))");

  private JflapReader() {}

  public static boolean recognizes(String text) {
    return XML.matcher(text).lookingAt();
  }

  /** A missing start state is a notice, as in {@link MachineReader#readUnfinished}. */
  public static Reading read(String text, ReadOptions options) {
    Limits.BYTES.check(text.length());
    Element root = Element.parse(text);
    if (!root.name().equals("structure")) {
      throw root.error("not-jflap");
    }
    if (root.first("type").isEmpty() && !root.attribute("type").isEmpty()) {
      root = Version8.toVersion7(root);
    }
    Labels labels = new Labels(options, Alphabet.of(root.attribute(ALPHABET)).symbols());
    String type = root.text("type").strip().toLowerCase(Locale.ROOT);
    String variant = root.attribute(VARIANT);
    Drawing drawing = new Drawing(root, labels);
    Machine machine =
        switch (type) {
          case "fa", "dfa", "nfa" ->
              new FiniteFile(drawing, labels).automaton(variant.equals("nfa"));
          case "mealy" -> new FiniteFile(drawing, labels).mealy();
          case "moore" ->
              new FiniteFile(drawing, labels).moore(!variant.equals("no-initial-output"));
          case "pda" -> new PushdownFile(root, drawing, labels).read();
          case "turing", "turingbb" -> new TuringFile(root, drawing, labels).read();
          case "grammar" -> new GrammarFile(root, labels).read();
          case "re" -> expression(root.first("expression").orElse(root), labels);
          case "" -> throw root.error("not-jflap");
          default -> throw root.error("other-type", Labels.shown(type));
        };
    return new Reading(machine, labels.notices(), drawing.layout());
  }

  /** Respells the expression in our notation, with every symbol quoted. */
  private static RegularExpression expression(Element expression, Labels labels) {
    Limits.LENGTH.check(expression.text().length());
    StringBuilder ours = new StringBuilder();
    expression.text().chars().forEach(c -> ours.append(respelled((char) c, expression, labels)));
    ReadOptions options =
        new ReadOptions(MachineType.REGEX, labels.alphabet(), ReadOptions.PlusMeans.UNSAID, null);
    try {
      return RegexReader.read(ours.toString(), options);
    } catch (UnreadableInput e) {
      throw new UnreadableInput(e.reason(), expression.line(), expression.column());
    }
  }

  private static String respelled(char c, Element place, Labels labels) {
    String sign = String.valueOf(c);
    if ("+*()".contains(sign)) {
      return sign;
    }
    if (c == '!' || c == 'λ') {
      return "()";
    }
    if ("∅ø".contains(sign) && !labels.isSymbol(c)) {
      labels.notice("our-sign", sign);
      return "∅";
    }
    if (("|∪·.^?ϵεΛ".contains(sign) || Character.isWhitespace(c)) && !labels.isSymbol(c)) {
      boolean ours = labels.isForeign(c);
      labels.notice(
          Character.isWhitespace(c)
              ? (ours ? "spaces-dropped" : "literal-space")
              : ours ? "our-sign" : "literal-sign",
          Character.isWhitespace(c)
              ? Labels.shown(place.text().substring(0, Math.min(99, place.text().length())))
              : sign);
      if (ours) {
        return sign;
      }
    }
    labels.admit(c, place);
    return Quoting.quote(sign);
  }
}
