package dev.nerode.bench.load;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the students send: ever different machines, as the bodies of requests. */
final class Answers {
  private static final int ONE_RIGHT_IN = 5;

  /** Counts in binary for ever, so no configuration repeats and no loop can be proved. */
  private static final String ENDLESS =
      """
      type: tm
      start: skip
      accept: done
      skip, %1$s -> skip, %1$s, R
      skip, %2$s -> skip, %2$s, R
      skip, _ -> carry, _, L
      carry, %2$s -> carry, %1$s, L
      carry, %1$s -> skip, %2$s, R
      carry, _ -> skip, %2$s, R
      """;

  private final List<String> header = new ArrayList<>();
  private final List<String> sources = new ArrayList<>();
  private final List<String> targets = new ArrayList<>();
  private final boolean nondeterministic;

  Answers(String solution, boolean nondeterministic) {
    this.nondeterministic = nondeterministic;
    for (String line : solution.lines().toList()) {
      String[] sides = line.split(" -> ", -1);
      if (sides.length == 2) {
        sources.add(sides[0]);
        targets.add(sides[1]);
      } else if (!line.startsWith("type:")) {
        header.add(line);
      }
    }
  }

  /**
   * The solution with its lines in another order. Four times in five it has two slips: arrows that
   * go astray or, in an NFA, arrows too many.
   */
  String next(RandomGenerator chance) {
    List<String> arrows = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      arrows.add(sources.get(i) + " -> " + targets.get(i));
    }
    for (int slips = chance.nextInt(ONE_RIGHT_IN) == 0 ? 0 : 2; slips > 0; slips--) {
      int from = chance.nextInt(sources.size());
      String astray = sources.get(from) + " -> " + targets.get(chance.nextInt(targets.size()));
      if (nondeterministic) {
        arrows.add(astray);
      } else {
        arrows.set(from, astray);
      }
    }
    for (int i = arrows.size() - 1; i > 0; i--) {
      Collections.swap(arrows, i, chance.nextInt(i + 1));
    }
    arrows.addAll(0, header);
    return body(arrows);
  }

  /** A Turing machine that never halts, over the alphabet of that solution. */
  static String endless(String solution) {
    Matcher alphabet = Pattern.compile("alphabet: (\\S) (\\S)").matcher(solution);
    if (!alphabet.find()) {
      throw new IllegalArgumentException(solution);
    }
    return ENDLESS.formatted(alphabet.group(1), alphabet.group(2));
  }

  static String body(List<String> lines) {
    return "{\"answer\":\"" + String.join("\\n", lines) + "\"}";
  }
}
