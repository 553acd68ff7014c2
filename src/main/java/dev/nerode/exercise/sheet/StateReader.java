package dev.nerode.exercise.sheet;

import dev.nerode.notation.Spelling;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.StateNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Reads sets of known names as people type them: in any order, with or without braces and commas,
 * with subscripts, and in the other letter case where that is not ambiguous.
 */
public final class StateReader {
  private static final int LONGEST_ENTRY = 2_000;
  private static final String OPENERS = "{[(";
  private static final String CLOSERS = "}])";
  private static final String BARS = "|;/";
  private static final Pattern NOTHING =
      Pattern.compile("(?iu)none|empty|ningun[oa]|vac[ií]o|no hay");

  /** A name, with the number of its group and how many brackets enclose it. */
  private record Found(int state, int group, int depth) {}

  private final List<String> names;
  private final List<String> spellings;

  public StateReader(List<String> names) {
    this.names = names;
    this.spellings = names.stream().map(StateReader::plain).toList();
  }

  /** The text without the subscripts and spaces that may differ between two spellings of a name. */
  public static String plain(String text) {
    return Spelling.normalize(text)
        .replaceAll("_\\{(\\d+)}", "$1")
        .replaceAll("(?<=\\p{L})_(?=\\d)", "")
        .replaceAll(" ?, ?", ",")
        .strip();
  }

  /** An entry's text, refused if it is far longer than any answer needs. */
  public static String plain(Entry entry) {
    if (entry.text().length() > LONGEST_ENTRY) {
      throw new UnreadableInput(
          Code.TOO_LARGE.of("sheet.entry-too-long", LONGEST_ENTRY), entry.line(), 0);
    }
    return plain(entry.text());
  }

  /** Whether the text is blank, a dash or a sign for the empty set. */
  public static boolean isNothing(String text) {
    return Entry.isSignForNothing(text)
        || NOTHING.matcher(text).matches()
        || Spelling.isEmptySet(text);
  }

  public Set<Integer> set(Entry entry) {
    return StateNames.sorted(scan(entry).stream().map(Found::state).toList());
  }

  /** The names in the order in which they stand. */
  public List<Integer> list(Entry entry) {
    return scan(entry).stream().map(Found::state).toList();
  }

  public int one(Entry entry) {
    List<Integer> states = list(entry);
    if (states.size() != 1) {
      throw entry.unreadable(Text.of("sheet.one-state", entry.text()));
    }
    return states.get(0);
  }

  /** Sets in brackets, or between bars. A bare name beside sets in brackets is a set by itself. */
  public List<Set<Integer>> groups(Entry entry) {
    List<Found> found = scan(entry);
    int deepest = found.stream().mapToInt(Found::depth).max().orElse(0);
    Map<Integer, Set<Integer>> groups = new LinkedHashMap<>();
    for (Found name : found) {
      int group = name.depth() == deepest ? name.group() : -1 - groups.size();
      groups.computeIfAbsent(group, unseen -> new TreeSet<>()).add(name.state());
    }
    return List.copyOf(groups.values());
  }

  private List<Found> scan(Entry entry) {
    String text = plain(entry);
    List<Found> found = new ArrayList<>();
    if (!spellings.contains(text) && isNothing(text)) {
      return found;
    }
    int group = 0;
    int depth = 0;
    int wordStart = 0;
    int at = 0;
    while (at < text.length()) {
      int state = nameAt(text, at);
      if (state >= 0) {
        found.add(new Found(state, group, depth));
        at += spellings.get(state).length();
        continue;
      }
      char sign = text.charAt(at++);
      if ((OPENERS + CLOSERS + BARS).indexOf(sign) >= 0) {
        group++;
        depth += OPENERS.indexOf(sign) >= 0 ? 1 : CLOSERS.indexOf(sign) >= 0 ? -1 : 0;
      } else if (sign != ',' && sign != '∅' && !Character.isWhitespace(sign)) {
        String word = text.substring(wordStart).split("[\\s,{}\\[\\]()|;/]", 2)[0];
        throw entry.unreadable(Text.of("sheet.unknown-name", word, String.join(", ", names)));
      }
      wordStart = at;
    }
    return found;
  }

  /** The longest name that stands there, or -1. */
  private int nameAt(String text, int at) {
    int best = -1;
    int bestRank = 0;
    for (int state = 0; state < spellings.size(); state++) {
      String name = spellings.get(state);
      int rank = 2 * name.length() + (text.startsWith(name, at) ? 1 : 0);
      if (rank > bestRank && text.regionMatches(true, at, name, 0, name.length())) {
        best = state;
        bestRank = rank;
      }
    }
    return best;
  }
}
