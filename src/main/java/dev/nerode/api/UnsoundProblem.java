package dev.nerode.api;

import dev.nerode.course.authoring.Fault;
import dev.nerode.course.authoring.Unsound;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The usual problem+json, with each fault by file and line. */
record UnsoundProblem(
    String type, String title, int status, String code, String detail, List<Placed> faults) {
  record Placed(@Nullable String file, @Nullable Integer line, String message) {
    static Placed of(Fault fault, Voice voice) {
      return new Placed(
          fault.file().isEmpty() ? null : fault.file(),
          fault.line() == 0 ? null : fault.line(),
          fault.reason().in(voice));
    }
  }

  static Response of(Unsound unsound, Voice voice) {
    Response.Status status = Response.Status.BAD_REQUEST;
    List<Placed> faults = unsound.faults().stream().map(fault -> Placed.of(fault, voice)).toList();
    Text detail =
        faults.size() == 1
            ? unsound.faults().get(0).text()
            : Text.of("author.not-imported", faults.size());
    return Response.status(status)
        .type("application/problem+json")
        .entity(
            new UnsoundProblem(
                "about:blank",
                status.getReasonPhrase(),
                status.getStatusCode(),
                "unsound",
                detail.in(voice),
                faults))
        .build();
  }
}
