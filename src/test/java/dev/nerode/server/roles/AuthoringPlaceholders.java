package dev.nerode.server.roles;

import dev.nerode.account.User;
import dev.nerode.course.authoring.AuthorBank;
import dev.nerode.course.authoring.Banks;
import dev.nerode.course.authoring.Imports;
import dev.nerode.course.authoring.Publishing;
import dev.nerode.server.Fixtures;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.function.Function;

/** The instructor's private bank, with one exercise. */
@Singleton
class AuthoringPlaceholders implements Placeholders {
  @Inject Banks banks;
  @Inject Publishing publishing;
  @Inject Imports imports;

  @Override
  public Map<String, Function<Scene, Object>> all() {
    return Map.of(
        "bank",
        scene -> banks.create(scene.user(Actor.INSTRUCTOR), "Private").id(),
        "authored",
        scene ->
            publishing.publish(
                scene.user(Actor.INSTRUCTOR), scene.id("bank"), "", Fixtures.ENDS_IN_A, 0),
        "job",
        scene -> {
          User owner = scene.user(Actor.INSTRUCTOR);
          scene.value("authored");
          return imports
              .start(
                  owner, scene.id("bank"), publishing.export(owner, scene.id("bank")), false, null)
              .id();
        },
        "authoredPath",
        scene -> AuthorBank.pathOf((String) scene.value("authored")));
  }
}
