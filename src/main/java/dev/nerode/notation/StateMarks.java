package dev.nerode.notation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The arrow and the star, or words in their place, that mark a start or an accepting state. */
final class StateMarks {
  static final String MARK = "(?:<->|'?-{1,2}>|=>|<-|[\\\\^]\\*|\\^\\{\\*}|[→↔←>*▶►])";
  private static final String ROLE =
      "(?:start|initial|inicial|inicio|final|accept(?:ing)?|aceptación)";
  static final Pattern ROLES =
      Pattern.compile("(?iu)\\(" + ROLE + "(?:(?:, ?|/| and | y )" + ROLE + ")?\\)");

  private static final Pattern LEADING = Pattern.compile("(?:" + MARK + " {0,4}){0,3}");
  private static final Pattern STARRED = Pattern.compile("([^\\s,/|]+?|\\{.*})\\s?\\^?\\*");
  private static final Pattern WITH_ROLES = Pattern.compile("(\\S++)\\s++" + ROLES.pattern());
  private static final Pattern STARTS = Pattern.compile("(?i)[>→↔▶►]|start|ini");
  private static final Pattern ACCEPTS = Pattern.compile("(?i)[*<←↔]|final|acc?ept");

  private StateMarks() {}

  static Snippet withoutLeading(Snippet cell) {
    Matcher marks = cell.matcher(LEADING);
    return marks.lookingAt() && marks.end() > 0 ? cell.from(marks.end()) : cell;
  }

  /** The state alone. */
  static Snippet bare(Snippet cell) {
    Snippet rest = withoutLeading(cell);
    Matcher marked = rest.matcher(rest.endsWith("*") ? STARRED : WITH_ROLES);
    return marked.matches() ? rest.group(marked, 1) : rest;
  }

  /** The marks alone, those before the state and those after it. */
  static String of(Snippet cell) {
    int start = cell.length() - withoutLeading(cell).length();
    return cell.text().substring(0, start) + cell.text().substring(start + bare(cell).length());
  }

  static void note(String marks, Snippet state, Draft draft) {
    if (!marks.isEmpty() && STARTS.matcher(marks).find()) {
      draft.markedStart.add(state);
    }
    if (!marks.isEmpty() && ACCEPTS.matcher(marks).find()) {
      draft.markedAccepting.add(state);
    }
  }
}
