package dev.nerode.store;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tables are written by SQL that names its columns, and never through an entity. */
class OneWayToWriteTest {
  private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

  @Test
  void noEntityIsChanged() {
    noClasses()
        .should()
        .setFieldWhere(
            DescribedPredicate.<JavaFieldAccess>describe(
                "it is an entity's, and is not being given its first value",
                access ->
                    access.getTargetOwner().isAssignableTo(Row.class)
                        && !(access.getOrigin().isConstructor()
                            && access.getOriginOwner().isAssignableTo(Row.class))))
        .orShould()
        .callMethodWhere(
            DescribedPredicate.<JavaMethodCall>describe(
                "it writes entities",
                call ->
                    (call.getTargetOwner().isAssignableTo(PanacheEntityBase.class)
                            || call.getTargetOwner().isAssignableTo(EntityManager.class))
                        && call.getName().matches("(persist|merge|remove|delete|update|flush).*")))
        .check(SOURCE);
  }

  @Test
  void everyInsertNamesItsColumns() throws IOException {
    Pattern insert = Pattern.compile("(?i)insert\\s+into\\s+\\w+(?:\\s+as\\s+\\w+)?\\s*(\\(?)");
    List<String> unnamed = new ArrayList<>();
    int inserts = 0;
    try (Stream<Path> sources = Files.walk(Path.of("src/main/java"));
        Stream<Path> migrations = Files.walk(Path.of("migrations"))) {
      for (Path file : Stream.concat(sources, migrations).filter(Files::isRegularFile).toList()) {
        for (Matcher found = insert.matcher(Files.readString(file)); found.find(); inserts++) {
          if (found.group(1).isEmpty()) {
            unnamed.add(file + ": " + found.group());
          }
        }
      }
    }
    assertTrue(inserts > 0);
    assertEquals(List.of(), unnamed);
  }
}
