package dev.nerode.web.author;

import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.generate.Generator;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.kind.Kinds;
import dev.nerode.notation.MachineType;
import dev.nerode.text.Lang;
import java.util.List;

/** What the pages' lists offer, each as the keyword that a file holds. */
public final class Choices {
  Choices() {}

  public List<String> kinds() {
    return Kinds.all().stream().map(Kind::name).toList();
  }

  public List<String> levels() {
    return Keywords.all(Level.class);
  }

  public List<String> languages() {
    return Keywords.all(Lang.class);
  }

  public List<String> answers() {
    return Keywords.all(AnswerType.class);
  }

  public List<String> formalisms() {
    return Keywords.all(MachineType.class);
  }

  public List<String> families() {
    return Generators.all().stream().map(Generator::family).sorted().toList();
  }
}
