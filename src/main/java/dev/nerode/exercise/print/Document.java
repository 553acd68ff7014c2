package dev.nerode.exercise.print;

import java.util.List;

/** The parts of a printed exam that are not blocks. Each method returns a piece already set. */
interface Document {
  int LINE_MILLIMETRES = 8;

  Typesetter typesetter();

  /** The whole file. Each page given starts a new sheet, and runs on if it is long. */
  String whole(String title, List<String> pages);

  /** The top of a page, with a line to write on for each blank. */
  String masthead(String title, String variant, List<String> blanks);

  String question(String title, String body);

  String statement(String markdown);

  /** Small print. */
  String note(String text);

  /** Room to answer, which is never parted from its label. */
  String field(String label, String hint, String room);

  String ruledLines(int count);

  /** An empty frame, as tall as that many ruled lines. */
  String frame(int lines);

  String options(List<String> labels, boolean several);

  /** A table to fill in. A row may be shorter than the header. */
  String blankGrid(List<String> header, List<List<String>> rows);
}
