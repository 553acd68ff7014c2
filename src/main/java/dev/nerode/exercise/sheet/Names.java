package dev.nerode.exercise.sheet;

import dev.nerode.text.Lang;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** Matches what was typed with a key, label or title, in either language and any notation. */
final class Names {
  private static final List<Voice> VOICES = List.of(Voice.ENGLISH, new Voice(Lang.ES, "λ", "|"));
  private static final Pattern NOISE = Pattern.compile("[\\p{M}\\s_`]");

  private Names() {}

  /** The index of the name that was typed, or -1. Letter case counts only where it must. */
  static int find(String typed, List<Text> names, BitSet taken) {
    String wanted = plain(typed);
    for (boolean exact : List.of(true, false)) {
      for (int index = taken.nextClearBit(0);
          index < names.size();
          index = taken.nextClearBit(index + 1)) {
        for (Voice voice : VOICES) {
          String name = plain(names.get(index).in(voice));
          if (exact ? name.equals(wanted) : name.equalsIgnoreCase(wanted)) {
            return index;
          }
        }
      }
    }
    return -1;
  }

  static int find(String typed, List<Text> names) {
    return find(typed, names, new BitSet());
  }

  private static String plain(String name) {
    String bare = NOISE.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    return bare.replace("\\$", "$").replace('λ', 'ε').replace('’', '\'').replace('′', '\'');
  }
}
