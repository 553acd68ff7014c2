package dev.nerode.bench.load;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The table of figures, each by its target, and remarks on the way to it. */
final class Report {
  private final List<String> rows = new ArrayList<>();

  void slowdown(String job, String measured, double times, double most) {
    row(job, measured, text("%.2f×", times), text("at most %.1f×", most), times <= most);
  }

  void row(String job, String measured, String ratio, String target, boolean met) {
    rows.add(
        text("| %s | %s | %s | %s | %s |", job, measured, ratio, target, met ? "met" : "MISSED"));
    say("%s: %s", job, measured);
  }

  /** A figure that has no target. */
  void note(String job, String measured) {
    rows.add(text("| %s | %s | | | |", job, measured));
    say("%s: %s", job, measured);
  }

  void print(Rig rig) throws SQLException {
    System.out.printf(
        "%nJava %s, PostgreSQL %s, %d processors, a heap of 512 MB%n%n",
        Runtime.version(),
        rig.sql("show server_version").get(0).get(0),
        Runtime.getRuntime().availableProcessors());
    System.out.println("| job | measured | ratio | target | |\n| --- | --- | --- | --- | --- |");
    rows.forEach(System.out::println);
  }

  static double percentile(List<Double> values, int rank) {
    return values.stream().sorted().toList().get((values.size() - 1) * rank / 100);
  }

  static void say(String format, Object... values) {
    System.err.println(text(format, values));
  }

  static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
