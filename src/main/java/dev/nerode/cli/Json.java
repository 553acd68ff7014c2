package dev.nerode.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One JSON object. It uses Jackson's streaming writer, since the object mapper takes a quarter of a
 * second to start.
 */
final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** Adds a string, number, flag, object or list of those. A null is left out. */
  Json with(String name, @Nullable Object value) {
    if (value != null) {
      fields.put(name, value);
    }
    return this;
  }

  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try (JsonGenerator writer = FACTORY.createGenerator(text)) {
      write(this, writer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(Object value, JsonGenerator writer) throws IOException {
    if (value instanceof Json object) {
      writer.writeStartObject();
      for (Map.Entry<String, Object> field : object.fields.entrySet()) {
        writer.writeFieldName(field.getKey());
        write(field.getValue(), writer);
      }
      writer.writeEndObject();
    } else if (value instanceof List<?> items) {
      writer.writeStartArray();
      for (Object item : items) {
        write(item, writer);
      }
      writer.writeEndArray();
    } else {
      writer.writeObject(value);
    }
  }
}
