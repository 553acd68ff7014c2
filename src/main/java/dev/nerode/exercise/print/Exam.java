package dev.nerode.exercise.print;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Numbered variants of a list of exercises, as a paper for the students and a separate answer key.
 * Only the key names exercise ids and seeds, from which anyone could compute the solutions.
 */
public final class Exam {
  /** Either is one file that needs no other. */
  public enum Format {
    HTML("html"),
    LATEX("tex");

    private final String fileEnding;

    Format(String fileEnding) {
      this.fileEnding = fileEnding;
    }

    /** Without the dot. */
    public String fileEnding() {
      return fileEnding;
    }
  }

  private record Question(Exercise exercise, Variant variant) {}

  private final List<List<Question>> variants;
  private final Voice voice;

  private Exam(List<List<Question>> variants, Voice voice) {
    this.variants = variants;
    this.voice = voice;
  }

  /**
   * Variant i, from 0, has the seed {@code firstSeed + i}; an exercise listed again takes the next
   * {@code count} seeds. Throws {@code BadExercise} if a variant cannot be made.
   */
  public static Exam of(List<Exercise> exercises, long firstSeed, int count, Voice voice) {
    if (exercises.isEmpty() || count < 1) {
      throw new IllegalArgumentException("an exam needs an exercise and a variant");
    }
    List<List<Question>> variants = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      Map<String, Integer> uses = new HashMap<>();
      List<Question> questions = new ArrayList<>();
      for (Exercise exercise : exercises) {
        long earlierUses = uses.merge(exercise.id(), 1, Integer::sum) - 1L;
        questions.add(
            new Question(exercise, exercise.variant(firstSeed + number + earlierUses * count)));
      }
      variants.add(questions);
    }
    return new Exam(variants, voice);
  }

  /** The questions, with room to answer. */
  public String paper(Format format) {
    Document document = document(format);
    AnswerRoom room = new AnswerRoom(document, voice);
    return pages(
        document,
        say("print.exam"),
        List.of(say("print.name"), say("print.date")),
        question ->
            task(document, question.variant())
                + room.forAnswer(question.variant().form(), question.variant().solution()));
  }

  /** The questions, each with an answer and its worked solution. */
  public String key(Format format) {
    Document document = document(format);
    return pages(
        document,
        say("print.key"),
        List.of(),
        question ->
            document.note(source(question))
                + task(document, question.variant())
                + document.typesetter().blocks(solution(question.variant())));
  }

  private Document document(Format format) {
    return format == Format.HTML ? new HtmlDocument(voice) : new LatexDocument(voice);
  }

  private String pages(
      Document document, String title, List<String> blanks, Function<Question, String> body) {
    List<String> pages = new ArrayList<>();
    for (List<Question> questions : variants) {
      StringBuilder page =
          new StringBuilder(
              document.masthead(title, say("print.variant", pages.size() + 1), blanks));
      for (int index = 0; index < questions.size(); index++) {
        Question question = questions.get(index);
        String number = questions.size() == 1 ? "" : (index + 1) + ". ";
        page.append(
            document.question(
                number + question.exercise().title().in(voice), body.apply(question)));
      }
      pages.add(page.toString());
    }
    return document.whole(title, pages);
  }

  private String task(Document document, Variant variant) {
    return document.statement(variant.statement().in(voice))
        + document.typesetter().blocks(variant.given());
  }

  private String source(Question question) {
    Exercise exercise = question.exercise();
    return say(
        exercise.isRandom() ? "print.source" : "print.source-fixed",
        exercise.id(),
        question.variant().seed());
  }

  private List<Block> solution(Variant variant) {
    List<Block> steps = variant.explain();
    List<Block> blocks = new ArrayList<>();
    Block answer = answer(variant);
    if (steps.stream().noneMatch(step -> showsSameMachine(step, answer))) {
      blocks.addAll(List.of(Block.heading("print.answer"), answer));
    }
    if (!steps.isEmpty() && !(steps.get(0) instanceof Block.Heading)) {
      blocks.add(Block.heading("print.solution"));
    }
    blocks.addAll(steps);
    return blocks;
  }

  private Block answer(Variant variant) {
    return variant.form() instanceof MachineForm form
        ? Block.figure(MachineReader.read(variant.solution().in(voice), form.options()).machine())
        : new Block.Listing(variant.solution());
  }

  /** By the lines of their text, since reading a machine may number its states afresh. */
  private static boolean showsSameMachine(Block one, Block other) {
    return one instanceof Block.Figure first
        && other instanceof Block.Figure second
        && lines(first).equals(lines(second));
  }

  private static List<String> lines(Block.Figure figure) {
    return TextWriter.write(figure.machine()).lines().sorted().toList();
  }

  private String say(String key, Object... arguments) {
    return Text.of(key, arguments).in(voice);
  }
}
