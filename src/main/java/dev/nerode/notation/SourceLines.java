package dev.nerode.notation;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a text into numbered lines, without comments, typesetting or LaTeX. Quoted text is kept. */
final class SourceLines {
  private static final Pattern LATEX_NAME = Pattern.compile("\\\\([a-zA-Z]{2,12}+|[{},;|#$_*])");
  private static final Pattern LATEX_WRAPPER =
      Pattern.compile("\\\\(?:text|math)[a-z]{0,4}+\\{([^{}\\\\]*+)}");
  private static final Pattern LATEX_FRAME =
      Pattern.compile(
          "\\\\(?:begin|end)\\{[a-z*]{1,12}}(?:\\{[a-z| ]{1,99}})?|\\\\hline|\\\\\\\\\\s*+$");
  private static final Pattern MATH_MODE =
      Pattern.compile("\\$[^$]*?(?:\\\\[a-zA-Z]{2}|[a-zA-Z]_[\\d{])[^$]*+\\$");
  private static final Pattern BRACED_INDEX = Pattern.compile("(?<=\\p{L})_\\{(\\w{1,20}+)}");
  private static final Pattern BULLET = Pattern.compile("^(\\s*+)[•➤▪-](?= ++[δΔfg]\\()");
  private static final Map<String, String> LATEX =
      table(
          "delta δ Delta Δ varepsilon ε epsilon ε eps ε lambda λ Lambda Λ emptyset ∅ varnothing ∅ to →"
              + " rightarrow → longrightarrow → Rightarrow → mapsto → cup ∪ cdot · circ ∘ mid |"
              + " ast * Sigma Σ Gamma Γ beta β sqcup ⊔ Box □ square □ bot ⊥ langle < rangle >");

  private SourceLines() {}

  static List<Snippet> of(String text) {
    Limits.BYTES.check(text.length());
    List<Snippet> lines = new ArrayList<>();
    int number = 0;
    for (String raw : (Iterable<String>) text.lines()::iterator) {
      Limits.LINES.check(++number);
      String lead = raw.replace('\uFEFF', ' ').replace('\u00A0', ' ').strip();
      if (lead.isEmpty()
          || lead.startsWith("#")
          || lead.startsWith("//")
          || lead.startsWith("```")) {
        continue;
      }
      Snippet line = line(raw, number);
      int comment = line.shape().indexOf(" // ");
      line = comment < 0 ? line : line.part(0, comment);
      if (!line.text().isBlank()) {
        lines.add(line);
      }
    }
    return lines;
  }

  static Snippet line(String raw, int number) {
    String text =
        Normalizer.normalize(raw, Normalizer.Form.NFC).replace('“', '"').replace('”', '"');
    String shape = Quoting.masked(text);
    boolean math = text.length() < 2_000 && text.contains("$") && MATH_MODE.matcher(shape).find();
    StringBuilder plain = new StringBuilder();
    int from = 0;
    for (int open = shape.indexOf('"'); open >= 0; open = shape.indexOf('"', from)) {
      int close = Quoting.closing(text, open);
      if (close < 0) {
        break;
      }
      plain.append(untypeset(text.substring(from, open), math)).append(text, open, close + 1);
      from = close + 1;
    }
    Snippet line =
        Snippet.of(plain.append(untypeset(text.substring(from), math)).toString(), number);
    requireLegible(line);
    return line;
  }

  private static String untypeset(String part, boolean math) {
    String text = Spelling.plain(math ? part.replaceAll("(?<!\\\\)\\$", "") : part);
    text = BULLET.matcher(text).replaceFirst("$1 ");
    if (text.contains("_{")) {
      text = BRACED_INDEX.matcher(text).replaceAll("_$1");
    }
    if (!text.contains("\\")) {
      return text;
    }
    text = LATEX_WRAPPER.matcher(LATEX_FRAME.matcher(text).replaceAll("")).replaceAll("$1");
    return LATEX_NAME
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(meaning(found.group(1), math)));
  }

  private static String meaning(String command, boolean math) {
    return switch (command) {
      case "left", "right" -> "";
      case "quad", "qquad" -> " ";
      case "{", "}" -> command;
      case ",", ";" -> math ? " " : "\\" + command;
      case "#", "$", "_" -> command;
      default -> LATEX.getOrDefault(command, "\\" + command);
    };
  }

  private static void requireLegible(Snippet line) {
    for (int at = 0; at < line.length(); at++) {
      char c = line.shape().charAt(at);
      if (c == '\uFFFD' || (Character.isISOControl(c) && c != '\t')) {
        throw new Snippet("", "", line.line(), at + 1).error("not-text");
      }
    }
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
