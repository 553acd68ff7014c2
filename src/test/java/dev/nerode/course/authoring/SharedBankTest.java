package dev.nerode.course.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.account.User;
import dev.nerode.course.Assignments;
import dev.nerode.course.Members;
import dev.nerode.course.Plan;
import dev.nerode.course.Role;
import dev.nerode.server.Fixtures;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SharedBankTest {
  @Inject Fixtures fixtures;
  @Inject Banks banks;
  @Inject Publishing publishing;
  @Inject Members members;
  @Inject Assignments assignments;

  @Test
  void anInstructorWhoStudiesInACourseCannotReadTheBankThatItAssignsFrom() {
    User author = fixtures.instructor();
    long bank = banks.create(author, "Shared homework").id();
    String exercise = publishing.publish(author, bank, "", Fixtures.ENDS_IN_A, 0);
    banks.change(author, bank, null, true);
    long course = fixtures.course(author);
    User doctoralStudent = fixtures.instructor();
    members.enrol(course, doctoralStudent.id(), Role.STUDENT);
    List<String> addresses =
        List.of(
            "/api/v1/exercises/" + exercise,
            "/api/v1/banks/" + bank + "/export",
            "/teach/courses/" + fixtures.course(doctoralStudent) + "/preview?exercise=" + exercise);
    assertEquals(List.of(200, 200, 200), statuses(doctoralStudent, addresses));

    assignments.create(author, course, Plan.of("Homework", List.of(exercise)));

    assertEquals(List.of(404, 404, 400), statuses(doctoralStudent, addresses));
    assertEquals(List.of(200, 200), statuses(fixtures.instructor(), addresses.subList(0, 2)));
    banks.delete(author, bank);
  }

  private List<Integer> statuses(User user, List<String> addresses) {
    return addresses.stream().map(address -> fixtures.api(user).get(address).statusCode()).toList();
  }
}
