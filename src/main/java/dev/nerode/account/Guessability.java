package dev.nerode.account;

import com.nulabinc.zxcvbn.Zxcvbn;
import java.util.ArrayList;
import java.util.List;

/** Tells which passwords a guesser would try first. Its word lists are loaded at the first use. */
final class Guessability {
  private static final Zxcvbn ESTIMATOR = new Zxcvbn();
  private static final double FEWEST_GUESSES = 1e6;

  /** The estimate's cost grows fast with the length. */
  private static final int CHARACTERS_READ = 64;

  private static final List<String> OUR_WORDS =
      List.of(
          "nerode",
          "automata",
          "autómatas",
          "automatas",
          "turing",
          "admin",
          "student",
          "estudiante",
          "alumno",
          "instructor",
          "profesor",
          "university",
          "universidad",
          "contraseña",
          "contrasena");

  private Guessability() {}

  /**
   * Whether it is a common password, a pattern, or little more than words about its owner or us.
   */
  static boolean isEasy(String password, String... aboutOwner) {
    List<String> words = new ArrayList<>(OUR_WORDS);
    for (String text : aboutOwner) {
      words.add(text);
      words.addAll(List.of(text.split("[^\\p{L}\\p{N}]+")));
    }
    String start = password.substring(0, Math.min(password.length(), CHARACTERS_READ));
    return ESTIMATOR.measure(start, words).getGuesses() < FEWEST_GUESSES;
  }
}
