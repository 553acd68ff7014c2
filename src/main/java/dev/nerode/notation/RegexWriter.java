package dev.nerode.notation;

import dev.nerode.text.Voice;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import java.util.List;

/** Writes a regular expression with no more brackets than it needs. */
final class RegexWriter {
  private static final int IN_UNION = 0;
  private static final int IN_CONCAT = 1;
  private static final int REPEATED = 2;

  private final StringBuilder text = new StringBuilder();
  private final String union;
  private final String emptyWord;
  private final String emptySet;

  private RegexWriter(Alphabet alphabet, Voice voice) {
    union = voice.union();
    emptyWord = MachineText.emptyWord(alphabet, voice);
    emptySet = alphabet.contains('∅') ? "Ø" : "∅";
  }

  static String write(RegularExpression expression, Voice voice) {
    RegexWriter writer = new RegexWriter(expression.alphabet(), voice);
    writer.write(expression.tree(), IN_UNION);
    return writer.text.toString();
  }

  private void write(Regex regex, int context) {
    if (regex instanceof Regex.Literal literal) {
      String symbol = String.valueOf(literal.symbol());
      boolean bare =
          Quoting.isPlainName(symbol)
              && Character.isLetterOrDigit(literal.symbol())
              && !symbol.equals("Σ");
      text.append(bare ? symbol : Quoting.quote(symbol));
    } else if (regex instanceof Regex.Union options) {
      join(options.options(), union, IN_UNION, context);
    } else if (regex instanceof Regex.Concat concat) {
      join(concat.parts(), "", IN_CONCAT, context);
    } else if (regex instanceof Regex.Star star) {
      write(star.body(), REPEATED);
      text.append('*');
    } else if (regex instanceof Regex.Plus plus) {
      write(plus.body(), REPEATED);
      text.append('⁺');
    } else {
      text.append(regex instanceof Regex.EmptyWord ? emptyWord : emptySet);
    }
  }

  private void join(List<Regex> parts, String sign, int binding, int context) {
    text.append(context > binding ? "(" : "");
    for (int at = 0; at < parts.size(); at++) {
      text.append(at == 0 ? "" : sign);
      write(parts.get(at), binding);
    }
    text.append(context > binding ? ")" : "");
  }
}
