package dev.nerode.notation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the LaTeX in which notes are written into the plain signs that it would print. */
final class LatexSource {
  private static final int LONGEST_FORMULA = 4_000;
  private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]{2,14}+|[{},;|#$_*])");
  private static final Pattern WRAPPER =
      Pattern.compile("\\\\(?:text|math)[a-z]{0,4}+\\{([^{}\\\\]*+)}");
  private static final Pattern FRAME =
      Pattern.compile(
          "\\\\(?:begin|end)\\{[a-z*]{1,12}}(?:\\{[a-z| ]{1,99}})?|\\\\(?:hline|toprule|midrule|bottomrule|centering)"
              + "|&(?= ?\\\\(?:to|rightarrow))(?<=\\S ?&)|^\\s*+\\\\[\\[(](?=.*\\\\[\\])])|\\\\[\\])]\\s*+$(?<=[^\\\\]\\s\\\\[\\])])");
  private static final Pattern ROW_END = Pattern.compile("\\\\\\\\");
  private static final Pattern SIGN_OF_LATEX =
      Pattern.compile("\\\\[a-zA-Z]{2}|[a-zA-Z]_[\\d{]|[\\w)]\\^[*+{]");
  private static final Pattern DOLLAR = Pattern.compile("(?<!\\\\)\\$");
  private static final Pattern AFTER_SYMBOL = Pattern.compile("\\s*+(?:[,;)/=→]|->)");
  private static final Pattern BRACED_INDEX = Pattern.compile("(?<=\\p{L})_\\{(\\w{1,20}+)}");
  private static final Map<String, String> SIGNS =
      table(
          "delta δ Delta Δ varepsilon ε epsilon ε eps ε lambda λ Lambda Λ emptyset ∅ varnothing ∅ to →"
              + " rightarrow → longrightarrow → Rightarrow → mapsto → leftarrow ← cup ∪ cdot · circ ∘"
              + " mid | vert | ast * star * Sigma Σ Gamma Γ beta β sqcup ⊔ Box □ square □ bot ⊥"
              + " phi ϕ Phi Φ langle < rangle >");

  private LatexSource() {}

  /** The rows of a table or of aligned rules, which {@code \\} ends. */
  static List<Snippet> rows(Snippet line) {
    boolean rows =
        line.contains("\\\\")
            && (line.contains("&")
                || line.shape().strip().endsWith("\\\\")
                || line.contains("\\begin"));
    return rows ? line.split(ROW_END) : List.of(line);
  }

  /**
   * Whether the dollars of that line enclose formulas. In {@code (q, a, $) = (p, $)} they do not.
   */
  static boolean hasFormulas(String line, boolean amongFormulas) {
    int first = line.indexOf('$');
    if (first < 0 || line.length() > LONGEST_FORMULA) {
      return false;
    }
    return DOLLAR.matcher(line).results().count() % 2 == 0
        && !AFTER_SYMBOL.matcher(line).region(first + 1, line.length()).lookingAt()
        && (amongFormulas
            || SIGN_OF_LATEX.matcher(line).region(first, line.lastIndexOf('$')).find());
  }

  static String plain(String source, boolean formulas) {
    String text = formulas ? DOLLAR.matcher(source).replaceAll("") : source;
    if (text.contains("_{")) {
      text = BRACED_INDEX.matcher(text).replaceAll("_$1");
    }
    if (!text.contains("\\")) {
      return text;
    }
    text = WRAPPER.matcher(FRAME.matcher(text).replaceAll("")).replaceAll("$1");
    return COMMAND
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(meaning(found.group(1), formulas)));
  }

  private static String meaning(String command, boolean formulas) {
    return switch (command) {
      case "left", "right", "big", "Big" -> "";
      case "quad", "qquad" -> " ";
      case "{", "}", "#", "$", "_" -> command;
      case ",", ";" -> formulas ? " " : "\\" + command;
      default -> SIGNS.getOrDefault(command, "\\" + command);
    };
  }

  private static Map<String, String> table(String pairs) {
    String[] words = pairs.split(" ", -1);
    Map<String, String> table = new HashMap<>();
    for (int at = 0; at < words.length; at += 2) {
      table.put(words[at], words[at + 1]);
    }
    return Map.copyOf(table);
  }
}
