package dev.nerode;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Random;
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
