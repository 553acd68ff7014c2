package dev.nerode.lms.launch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.course.Role;
import dev.nerode.lms.platform.Lti;
import dev.nerode.store.Input;
import java.util.List;
import java.util.Optional;

/** Someone as a launch or a roster describes them. All but the subject may be empty. */
record Person(
    String subject,
    String name,
    String email,
    String studentNumber,
    String canvasId,
    Optional<Role> role) {
  private static final String MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";
  private static final int LONGEST = 200;

  static Person of(
      String subject, JsonNode about, List<String> roles, String studentNumber, String canvasId) {
    String name = shortLine(Lti.text(about, "name"));
    return new Person(
        subject,
        name.isEmpty()
            ? shortLine(Lti.text(about, "given_name") + " " + Lti.text(about, "family_name"))
            : name,
        shortLine(Lti.text(about, "email")),
        shortLine(studentNumber),
        shortLine(canvasId),
        roleOf(roles));
  }

  /** Only roles in this course count. An observer, or a teacher of other courses, has none. */
  static Optional<Role> roleOf(List<String> roles) {
    List<String> here =
        roles.stream()
            .map(role -> role.contains(":") ? role : MEMBERSHIP + "#" + role)
            .filter(role -> role.startsWith(MEMBERSHIP))
            .map(role -> role.substring(MEMBERSHIP.length()))
            .toList();
    // Canvas calls an assistant an instructor as well.
    if (here.stream()
        .anyMatch(role -> role.matches("(/Instructor)?#(TeachingAssistant.*|Grader)"))) {
      return Optional.of(Role.ASSISTANT);
    }
    if (here.stream()
        .anyMatch(role -> role.matches("[#/](Instructor|ContentDeveloper|Administrator)(#.*)?"))) {
      return Optional.of(Role.INSTRUCTOR);
    }
    return here.stream().anyMatch(role -> role.matches("[#/]Learner(#.*)?"))
        ? Optional.of(Role.STUDENT)
        : Optional.empty();
  }

  /** A name that is too long is cut, since no one here could mend it. */
  static String shortLine(String text) {
    String line = Input.tidy(text);
    int end = Math.min(line.length(), LONGEST);
    return line.substring(
        0, end > 0 && Character.isHighSurrogate(line.charAt(end - 1)) ? end - 1 : end);
  }
}
