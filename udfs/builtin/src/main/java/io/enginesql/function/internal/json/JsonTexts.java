package io.enginesql.function.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.enginesql.connector.Options;
import io.enginesql.function.internal.format.JsonSyntax;
import io.enginesql.vector.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads JSON that has no schema. */
final class JsonTexts {
  private static final JsonFactory FACTORY =
      JsonSyntax.factory(
          new Options(
              Map.of("allowUnquotedControlChars", "true", "allowNonNumericNumbers", "false")));

  private JsonTexts() {}

  /** Takes something from a parser that is at a text's first token, or has none. */
  @FunctionalInterface
  interface Reading<T> {
    @Nullable T from(JsonParser json) throws IOException;
  }

  /** What the reading gives, or null if it meets bad syntax. */
  static <T> @Nullable T read(Bytes text, Reading<T> reading) {
    try (JsonParser json = FACTORY.createParser(text.data(), text.start(), text.length())) {
      json.nextToken();
      return reading.from(json);
    } catch (IOException malformed) {
      return null;
    }
  }

  /** The current value as JSON without spaces. */
  static String copy(JsonParser json) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      out.disable(JsonGenerator.Feature.COMBINE_UNICODE_SURROGATES_IN_UTF8);
      out.copyCurrentStructure(json);
    }
    return text.toString(StandardCharsets.UTF_8);
  }

  /** Like {@link #copy}, but a string loses its quotes and escapes. */
  static String plain(JsonParser json) throws IOException {
    return json.hasToken(JsonToken.VALUE_STRING) ? json.getText() : copy(json);
  }
}
