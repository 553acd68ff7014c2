package dev.nerode;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each package may use only those on earlier lines. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("theory", "text"),
          List.of("notation"),
          List.of("diagram"),
          List.of("exercise"),
          List.of("store"),
          List.of("account"),
          List.of("course"),
          List.of("http"),
          List.of("lms"),
          List.of("web", "api"),
          List.of("server"),
          List.of("cli"));

  /**
   * The packages that use each other in a circle, through classes that were released there. This
   * list may only shrink.
   */
  private static final Set<Set<String>> RELEASED_CYCLES =
      Set.of(
          Set.of(
              "exercise.generate",
              "exercise.generate.regular",
              "exercise.generate.contextfree",
              "exercise.generate.described",
              "exercise.generate.turing"),
          Set.of(
              "exercise",
              "exercise.grade",
              "exercise.grade.regular",
              "exercise.grade.transducer",
              "exercise.grade.contextfree",
              "exercise.grade.turing"),
          Set.of(
              "exercise.convert",
              "exercise.convert.turing",
              "exercise.convert.contextfree",
              "exercise.convert.regular",
              "exercise.convert.transducer"),
          Set.of("theory.contextfree", "theory.described"),
          Set.of("notation", "notation.jflap", "notation.described"));

  private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

  @Test
  void everyClassIsInALayer() {
    classes()
        .should()
        .resideInAnyPackage(packages(LAYERS.stream().flatMap(List::stream)))
        .check(SOURCE);
  }

  @Test
  void aLayerUsesOnlyEarlierOnes() {
    for (int depth = 0; depth < LAYERS.size() - 1; depth++) {
      for (String layer : LAYERS.get(depth)) {
        String[] forbidden =
            packages(
                LAYERS.stream()
                    .skip(depth)
                    .flatMap(List::stream)
                    .filter(other -> !other.equals(layer)));
        noClasses()
            .that()
            .resideInAnyPackage(packages(Stream.of(layer)))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .allowEmptyShould(true)
            .check(SOURCE);
      }
    }
  }

  @Test
  void noNewCycleBetweenPackages() {
    Map<String, Set<String>> reached = new TreeMap<>();
    for (JavaClass type : SOURCE) {
      type.getDirectDependenciesFromSelf().stream()
          .map(dependency -> home(dependency.getTargetClass()))
          .forEach(reached.computeIfAbsent(home(type), unused -> new TreeSet<>())::add);
    }
    for (String via : reached.keySet()) {
      reached.values().stream()
          .filter(used -> used.contains(via))
          .forEach(used -> used.addAll(reached.get(via)));
    }
    Set<Set<String>> cycles = new HashSet<>();
    reached.forEach(
        (one, used) ->
            cycles.add(
                used.stream()
                    .filter(other -> reached.getOrDefault(other, Set.of()).contains(one))
                    .collect(Collectors.toSet())));
    cycles.removeIf(cycle -> cycle.size() < 2);
    assertEquals(RELEASED_CYCLES, cycles);
  }

  /** A package's `internal` is a part of it that no release offers, and not a package apart. */
  private static String home(JavaClass type) {
    return type.getBaseComponentType()
        .getPackageName()
        .replaceAll("^dev\\.nerode\\.|\\.internal$", "");
  }

  @Test
  void gradingKnowsNoFramework() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(Stream.of("theory", "text", "notation", "diagram", "exercise")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.quarkus..", "jakarta..", "org.hibernate..", "java.sql..")
        .check(SOURCE);
  }

  @Test
  void gradingKnowsNoClockAndNoUnseededChance() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(Stream.of("theory", "notation", "exercise")))
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Math.class, "random")
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("java.time..")
        .orShould()
        .dependOnClassesThat()
        .areAssignableTo(Random.class)
        .check(SOURCE);
  }

  @Test
  void servicesKnowNoHttp() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(Stream.of("store", "account", "course")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jakarta.ws.rs..", "io.vertx..", "org.jboss.resteasy..")
        .check(SOURCE);
  }

  private static String[] packages(Stream<String> layers) {
    return layers.map(layer -> "dev.nerode." + layer + "..").toArray(String[]::new);
  }
}
