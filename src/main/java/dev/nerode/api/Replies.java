package dev.nerode.api;

import dev.nerode.store.Input;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** What several routes answer alike. */
final class Replies {
  private Replies() {}

  static <T> RestResponse<T> created(T body) {
    return RestResponse.status(RestResponse.Status.CREATED, body);
  }

  /** One page of a list, with a link to the next if this one is full. */
  static <T> RestResponse<List<T>> page(List<T> rows, int pageSize, String nextAddress) {
    RestResponse.ResponseBuilder<List<T>> response = RestResponse.ResponseBuilder.ok(rows);
    if (rows.size() == pageSize) {
      response.header(HttpHeaders.LINK, "<" + nextAddress + ">; rel=\"next\"");
    }
    return response.build();
  }

  static <T> T body(@Nullable T body) {
    return Input.required(body, "body");
  }
}
