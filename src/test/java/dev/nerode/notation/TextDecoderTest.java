package dev.nerode.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
  private static final String TEXT = "Autómata “mínimo”\nstart: p\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void anyEncodingAndLineEndGivesTheSameText(String encoding) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertEquals(
          TEXT,
          TextDecoder.decode(TEXT.replace("\n", lineEnd).getBytes(Charset.forName(encoding))));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkIsDropped(String encoding) {
    assertEquals("ε→", TextDecoder.decode("\uFEFFε→".getBytes(Charset.forName(encoding))));
  }
}
