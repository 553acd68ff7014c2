package dev.nerode.api;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.nerode.course.Plan;
import dev.nerode.store.Input;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import java.io.IOException;

/** Writes constants as keywords ({@code after-close}), and never rounds a number that it reads. */
@Singleton
final class JsonStyle implements ObjectMapperCustomizer {
  @Override
  public void customize(ObjectMapper mapper) {
    mapper.disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT);
    mapper.addMixIn(Plan.class, PlanAsRead.class);
    mapper.registerModule(new SimpleModule().addSerializer(Enum.class, new AsKeyword()));
  }

  /** An assignment that was read can be changed and sent back, with the fields that it gained. */
  @JsonIgnoreProperties({"id", "courseId", "maxPoints", "items"})
  private interface PlanAsRead {}

  private static final class AsKeyword extends JsonSerializer<Object> {
    @Override
    public void serialize(Object value, JsonGenerator json, SerializerProvider unused)
        throws IOException {
      json.writeString(Input.keyword((Enum<?>) value));
    }
  }
}
