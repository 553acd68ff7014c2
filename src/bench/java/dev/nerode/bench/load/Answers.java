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

  private static final int COUNTER_BITS = 17;

  /** Counts in binary, to the left of the input, and then wipes the counter. */
  private static final String COUNTING =
      """
      skip, O -> skip, O, R
      skip, I -> skip, I, R
      skip, M -> carry, M, L
      carry, I -> carry, O, L
      carry, O -> skip, I, R
      carry, _ -> wipe, _, R
      wipe, O -> wipe, _, R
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
  List<String> lines(RandomGenerator chance) {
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
    return arrows;
  }

  String next(RandomGenerator chance) {
    return body(lines(chance));
  }

  /** A word of eight symbols or so, over its alphabet. */
  String word() {
    String symbols =
        header.stream().filter(line -> line.startsWith("alphabet:")).findFirst().orElseThrow();
    return symbols.replaceAll("alphabet:| ", "").repeat(4);
  }

  /**
   * A Turing machine that dawdles on each word before it runs that solution. It costs more than one
   * that never halts, which the grader gives up on sooner.
   */
  static String dawdling(String solution) {
    Matcher head = Pattern.compile("alphabet: (.*)\nstart: (.*)").matcher(solution);
    if (!head.find()) {
      throw new IllegalArgumentException(solution);
    }
    StringBuilder machine = new StringBuilder(solution.replaceFirst("start: .*", "start: begin"));
    for (String symbol : (head.group(1) + " _").split(" ", -1)) {
      machine.append("begin, %s -> mark, %s, L\n".formatted(symbol, symbol));
    }
    machine.append("mark, _ -> bit0, M, L\n");
    for (int bit = 0; bit < COUNTER_BITS; bit++) {
      machine.append("bit%d, _ -> bit%d, O, L\n".formatted(bit, bit + 1));
    }
    machine.append("bit%d, _ -> skip, _, R\n".formatted(COUNTER_BITS));
    return machine + COUNTING + "wipe, M -> " + head.group(2) + ", _, R\n";
  }

  static String body(List<String> lines) {
    return "{\"answer\":\"" + String.join("\\n", lines) + "\"}";
  }
}
