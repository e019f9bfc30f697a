package io.enginesql.function.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.enginesql.connector.Options;
import java.io.IOException;

/** The dialect of JSON that the options ask for. */
public final class JsonSyntax {
  /** The options that JSON's readers and writers take. */
  public static final String OPTIONS =
      """
      allowComments allowUnquotedFieldNames allowSingleQuotes allowNumericLeadingZeros
      allowNonNumericNumbers allowBackslashEscapingAnyCharacter allowUnquotedControlChars
      primitivesAsString prefersDecimal inferTimestamp dropFieldIfAllNull ignoreNullFields pretty
      sortKeys writeNonAsciiCharacterAsCodePoint mode columnNameOfCorruptRecord""";

  private JsonSyntax() {}

  public static JsonFactory factory(Options options) {
    return new JsonFactoryBuilder()
        .configure(JsonReadFeature.ALLOW_JAVA_COMMENTS, options.flag("allowComments", false))
        .configure(
            JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
            options.flag("allowUnquotedFieldNames", false))
        .configure(JsonReadFeature.ALLOW_SINGLE_QUOTES, options.flag("allowSingleQuotes", true))
        .configure(
            JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS,
            options.flag("allowNumericLeadingZeros", false))
        .configure(
            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, options.flag("allowNonNumericNumbers", true))
        .configure(
            JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER,
            options.flag("allowBackslashEscapingAnyCharacter", false))
        .configure(
            JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
            options.flag("allowUnquotedControlChars", false))
        .configure(
            JsonWriteFeature.ESCAPE_NON_ASCII,
            options.flag("writeNonAsciiCharacterAsCodePoint", false))
        .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
        .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
        .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
        .disable(JsonFactory.Feature.CHARSET_DETECTION)
        .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
        .streamReadConstraints(
            StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
        .rootValueSeparator((String) null)
        .build();
  }

  /** Where in its line a text stops being JSON, and why. */
  public static String describe(IOException failure) {
    if (!(failure instanceof JsonProcessingException syntax)) {
      return String.valueOf(failure.getMessage());
    }
    JsonLocation place = syntax.getLocation();
    String cause =
        syntax
            .getOriginalMessage()
            .replaceAll("(?s) \\((start marker|for \\w+ starting) at .*", "");
    return (place == null ? "" : "position " + place.getColumnNr() + ": ") + cause;
  }
}
