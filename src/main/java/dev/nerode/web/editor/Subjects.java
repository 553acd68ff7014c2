package dev.nerode.web.editor;

import dev.nerode.course.Practice;
import dev.nerode.course.ProblemView;
import dev.nerode.course.Problems;
import dev.nerode.course.authoring.Library;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Level;
import dev.nerode.http.Caller;
import dev.nerode.notation.MachineType;
import dev.nerode.store.Refusal;
import dev.nerode.web.Visitor;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Subject} with a name, if the visitor may see it. */
@Singleton
final class Subjects {
  private static final Pattern PROBLEM = Pattern.compile("problem (\\d{1,18})");
  private static final Pattern PRACTICE = Pattern.compile("practice (\\w+) (\\d{1,9}) (.+)");
  private static final Pattern BANK = Pattern.compile("bank (\\d{1,9}) (-?\\d{1,18}) (.+)");
  private static final String FREE = "free ";

  private final Caller caller;
  private final Visitor visitor;
  private final Problems problems;
  private final Practice practice;
  private final Library library;

  Subjects(Caller caller, Visitor visitor, Problems problems, Practice practice, Library library) {
    this.library = library;
    this.caller = caller;
    this.visitor = visitor;
    this.problems = problems;
    this.practice = practice;
  }

  /** From here on, the request speaks in the notation of the subject's course. */
  Subject named(@Nullable String name) {
    String given = Objects.requireNonNullElse(name, "");
    Matcher assigned = PROBLEM.matcher(given);
    if (assigned.matches()) {
      ProblemView problem = problems.get(caller.user(), Long.parseLong(assigned.group(1)));
      visitor.speak(problem.notation().voice(visitor.lang()));
      return Subject.of(problem);
    }
    Matcher tried = BANK.matcher(given);
    if (tried.matches()) {
      Library.Opened opened =
          library.open(caller.user(), tried.group(3), Integer.parseInt(tried.group(1)));
      return Subject.of(
          opened, library.variant(caller.user(), opened, Long.parseLong(tried.group(2))));
    }
    visitor.requirePractice();
    Matcher drill = PRACTICE.matcher(given);
    if (drill.matches()) {
      Level level = Keywords.parse(Level.class, drill.group(1)).orElseThrow(Refusal::notFound);
      return Subject.of(
          practice.open(
              visitor.who(),
              new Practice.Pick(drill.group(3), level, Long.parseLong(drill.group(2)))));
    }
    return Stream.of(MachineType.values())
        .filter(type -> given.equals(FREE + type.keyword()))
        .map(Subject::of)
        .findFirst()
        .orElseThrow(Refusal::notFound);
  }
}
