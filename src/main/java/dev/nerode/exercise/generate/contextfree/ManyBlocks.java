package dev.nerode.exercise.generate.contextfree;

import dev.nerode.exercise.Level;
import dev.nerode.text.Text;
import dev.nerode.theory.SeededRandom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Three or four blocks whose lengths are tied in pairs, nested or one after the other. */
final class ManyBlocks {
  private ManyBlocks() {}

  /** A run of one symbol whose length is a multiple of n or of m. */
  private record Run(char symbol, char variable, int factor) {
    String word() {
      return String.valueOf(symbol).repeat(factor);
    }
  }

  static Specimen draw(String symbols, Level level, SeededRandom random) {
    String shape =
        random.pick(
            level.choose(
                List.of("an bm cn", "an bn cm", "am bn cn", "an bm an"),
                List.of("an bm cm dn", "an bn cm dm", "an bm cm cn", "an bn bm cm", "an bm am bn"),
                List.of(
                    "an bm cm cn", "an bn bm cm", "an am bm cn", "an bn am bm", "an bm cm dn")));
    List<Run> runs = new ArrayList<>();
    for (String run : List.of(shape.split(" "))) {
      runs.add(new Run(run.charAt(0), run.charAt(1), 1));
    }
    if (level == Level.HARD || random.percent(40)) {
      int closing = closing(runs, level == Level.EASY || random.percent(50) ? 'n' : 'm');
      runs.set(
          closing,
          new Run(
              runs.get(closing).symbol(),
              runs.get(closing).variable(),
              level == Level.HARD ? random.between(2, 3) : 2));
    }
    String used = symbols.substring(0, (int) runs.stream().map(Run::symbol).distinct().count());
    List<String> rules = new ArrayList<>();
    String whole = derive(runs, rules);
    if (whole.length() == 1) {
      rules.replaceAll(rule -> rule.replace(whole, "S"));
    } else {
      rules.add(0, "S " + whole);
    }
    return Specimen.sketched(
        Text.of("cffamily.pattern", pattern(runs, used), "n, m ≥ 1"),
        used,
        rules,
        "end",
        moves(runs));
  }

  private static int closing(List<Run> runs, char variable) {
    return runs.stream().map(Run::variable).toList().lastIndexOf(variable);
  }

  /** A sentential form for these runs, whose nonterminals get their rules. */
  private static String derive(List<Run> runs, List<String> rules) {
    if (runs.isEmpty()) {
      return "";
    }
    Run first = runs.get(0);
    int last = closing(runs, first.variable());
    String name = first.variable() == 'n' ? "A" : "B";
    String close = last == 0 ? "" : runs.get(last).word();
    int place = rules.size();
    String inner = derive(runs.subList(1, Math.max(1, last)), rules);
    rules.add(place, name + " " + first.word() + name + close + " " + first.word() + inner + close);
    return name + derive(runs.subList(last + 1, runs.size()), rules);
  }

  /** A state for each run. The first run of a pair pushes, and the second pops. */
  private static List<String> moves(List<Run> runs) {
    List<String> moves = new ArrayList<>();
    Deque<String> open = new ArrayDeque<>(List.of("Z"));
    String previous = closing(runs, runs.get(0).variable()) == 0 ? "start" : "run0";
    for (int at = 0; at < runs.size(); at++) {
      Run run = runs.get(at);
      int last = closing(runs, run.variable());
      String mark = run.variable() == 'n' ? "A" : "B";
      boolean pops = mark.equals(open.element());
      String push = pops ? "_" : (at < last ? mark.repeat(runs.get(last).factor()) : "") + "*";
      String state = at == runs.size() - 1 && !pops ? "end" : "run" + at;
      moves.add(
          String.join(" ", previous, String.valueOf(run.symbol()), open.element(), state, push));
      if (at < last) {
        open.push(mark);
      }
      moves.add(String.join(" ", state, String.valueOf(run.symbol()), open.element(), state, push));
      if (pops) {
        open.pop();
      }
      previous = state;
    }
    if (!previous.equals("end")) {
      moves.add(previous + " _ Z end Z");
    }
    return moves;
  }

  private static String pattern(List<Run> runs, String symbols) {
    StringBuilder pattern = new StringBuilder();
    for (int at = 0; at < runs.size(); at++) {
      Run run = runs.get(at);
      String exponent = Powers.term(run.factor(), String.valueOf(run.variable()), 0);
      if (at + 1 < runs.size() && runs.get(at + 1).symbol() == run.symbol()) {
        Run next = runs.get(++at);
        exponent += "+" + Powers.term(next.factor(), String.valueOf(next.variable()), 0);
      }
      pattern.append(Powers.of(symbols.charAt(run.symbol() - 'a'), exponent));
    }
    return pattern.toString();
  }
}
