package dev.nerode.lms;

import dev.nerode.lms.platform.Invitations;
import dev.nerode.lms.platform.Platforms;
import dev.nerode.lms.platform.Registration;
import dev.nerode.server.Fixtures;
import dev.nerode.server.roles.Placeholders;
import dev.nerode.server.roles.Scene;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.function.Function;

/** A course from an LMS that offers no services, so that no row makes a call. */
@Singleton
class LmsPlaceholders implements Placeholders {
  @Inject Fixtures fixtures;
  @Inject Sql sql;
  @Inject Platforms platforms;
  @Inject Invitations invitations;

  @Override
  public Map<String, Function<Scene, Object>> all() {
    return Map.of(
        "invitation",
        scene -> invitations.create(fixtures.admin()).url().replaceFirst(".*/", ""),
        "platform",
        scene -> platform(),
        "lmsCourse",
        this::course,
        "lmsColumn",
        this::column);
  }

  private long platform() {
    return platforms
        .register(
            fixtures.admin(),
            new Registration(
                null,
                "moodle",
                "lms.invalid",
                Secrets.random(),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null))
        .id();
  }

  private long course(Scene scene) {
    return sql.one(
        Long.class,
        "insert into lti_course (course_id, platform_id, deployment_id, context_id) values (?, ?, '1', '1') returning course_id",
        scene.id("course"),
        platform());
  }

  private long column(Scene scene) {
    sql.update(
        "insert into lti_assignment values (?, ?, 'key')",
        scene.id("assignment"),
        scene.id("lmsCourse"));
    return sql.one(
        Long.class,
        "insert into lti_link (course_id, assignment_id) values (?, ?) returning id",
        scene.id("lmsCourse"),
        scene.id("assignment"));
  }
}
