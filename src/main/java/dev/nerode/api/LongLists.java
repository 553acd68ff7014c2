package dev.nerode.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.nerode.store.internal.LongTexts;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jboss.resteasy.reactive.RestResponse;

/** Sends a list whose entries may be megabytes long, with only a few in memory at a time. */
@Singleton
final class LongLists {
  private final ObjectMapper json;
  private final LongTexts longTexts;

  LongLists(ObjectMapper json, LongTexts longTexts) {
    this.json = json;
    this.longTexts = longTexts;
  }

  /**
   * As {@link Replies#page}.
   *
   * @param rows stand for the entries, and are small
   * @param load gives the entries of some of them
   */
  <R> RestResponse<StreamingOutput> page(
      List<R> rows,
      ToLongFunction<R> bytes,
      Function<List<R>, List<?>> load,
      int pageSize,
      String nextAddress) {
    StreamingOutput body =
        out -> {
          // Nothing is written before the first entries are here, so that a refusal can be sent.
          char before = '[';
          for (List<R> batch : batches(rows, bytes)) {
            try (LongTexts.Share room = longTexts.take(batch.stream().mapToLong(bytes).sum())) {
              byte[] array = json.writeValueAsBytes(load.apply(batch));
              room.keep(array.length);
              if (array.length > "[]".length()) {
                out.write(before);
                out.write(array, 1, array.length - 2);
                before = ',';
              }
            }
          }
          out.write((before == '[' ? "[]" : "]").getBytes(UTF_8));
        };
    return Replies.page(body, rows.size() == pageSize, nextAddress)
        .type(MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8"))
        .build();
  }

  /** Each is short, or is one long entry. */
  private static <R> List<List<R>> batches(List<R> rows, ToLongFunction<R> bytes) {
    List<List<R>> batches = new ArrayList<>();
    long filled = 0;
    for (R row : rows) {
      if (batches.isEmpty() || filled + bytes.applyAsLong(row) > LongTexts.SHORT) {
        batches.add(new ArrayList<>());
        filled = 0;
      }
      batches.get(batches.size() - 1).add(row);
      filled += bytes.applyAsLong(row);
    }
    return batches;
  }
}
