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
    return page(rows, rows.size() == pageSize, nextAddress).build();
  }

  static <T> RestResponse.ResponseBuilder<T> page(T body, boolean full, String nextAddress) {
    RestResponse.ResponseBuilder<T> response = RestResponse.ResponseBuilder.ok(body);
    return full
        ? response.header(HttpHeaders.LINK, "<" + nextAddress + ">; rel=\"next\"")
        : response;
  }

  static <T> T body(@Nullable T body) {
    return Input.required(body, "body");
  }
}
