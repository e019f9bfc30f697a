package io.enginesql.sql.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.enginesql.connector.Options;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.format.JsonInference;
import io.enginesql.function.internal.format.JsonShape;
import io.enginesql.function.internal.format.JsonSyntax;
import io.enginesql.function.internal.format.JsonText;
import io.enginesql.function.internal.format.JsonValueReader;
import io.enginesql.function.internal.format.ParseMode;
import io.enginesql.function.internal.format.ValueFormats;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.vector.Bytes;
import java.io.IOException;
import java.io.Serializable;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Reads strings as JSON: each holds objects, or arrays of them. */
public record JsonStrings(Options options, SqlSettings settings) implements Serializable {
  private static final String NO_OBJECT = "the record is not an object";

  /** Takes a value at whose first token the parser stands. */
  @FunctionalInterface
  private interface RecordAction {
    void accept(JsonParser json) throws IOException;
  }

  /** Without a schema, this runs the query once to infer one. */
  public Frame read(Frame strings, @Nullable StructType given) {
    StructType schema = given == null ? infer(strings) : StringParser.relaxed(given);
    return StringParser.parse(strings, "json", schema, options, () -> reader(schema));
  }

  private StringParser.Reader reader(StructType schema) {
    JsonFactory factory = JsonSyntax.factory(options);
    JsonValueReader values =
        new JsonValueReader(schema, factory, new ValueFormats(options, settings));
    return (text, rows, malformed) -> {
      RecordAction append =
          json -> {
            String fault = NO_OBJECT;
            if (json.currentToken() == JsonToken.START_OBJECT) {
              fault = values.read(json, text, rows);
            } else {
              json.skipChildren();
              JsonText.appendNullFields(rows, schema.size());
            }
            if (fault != null) {
              malformed.accept(fault);
            }
          };
      try {
        forEachRecord(factory, text, append);
      } catch (IOException syntax) {
        JsonText.appendNullFields(rows, schema.size());
        malformed.accept(JsonSyntax.describe(syntax));
      }
    };
  }

  private StructType infer(Frame strings) {
    JsonShape shape =
        strings.run("json").run((batches, task) -> shapeOf(StringParser.strings(batches))).stream()
            .reduce(JsonShape.EMPTY_OBJECT, JsonShape::merge);
    DataType type = shape.toType(options.flag("dropFieldIfAllNull", false), true);
    return type == null ? new StructType() : (StructType) type;
  }

  private JsonShape shapeOf(Iterator<Bytes> texts) {
    JsonFactory factory = JsonSyntax.factory(options);
    JsonInference inference = new JsonInference(new ValueFormats(options, settings));
    JsonShape[] shape = {JsonShape.EMPTY_OBJECT};
    while (texts.hasNext()) {
      Bytes text = texts.next();
      try {
        forEachRecord(
            factory,
            text,
            json -> {
              if (json.currentToken() == JsonToken.START_OBJECT) {
                shape[0] = inference.widen(shape[0], json);
              } else {
                json.skipChildren();
                shape[0] = withFault(shape[0], text, NO_OBJECT);
              }
            });
      } catch (IOException syntax) {
        shape[0] = withFault(shape[0], text, JsonSyntax.describe(syntax));
      }
    }
    return shape[0];
  }

  private JsonShape withFault(JsonShape shape, Bytes text, String fault) {
    return switch (ParseMode.of(options, ParseMode.PERMISSIVE)) {
      case FAILFAST -> throw StringParser.failure(text, fault);
      case DROPMALFORMED -> shape;
      case PERMISSIVE -> shape.withText(ParseMode.corruptColumnName(options, settings));
    };
  }

  private static void forEachRecord(JsonFactory factory, Bytes text, RecordAction action)
      throws IOException {
    try (JsonParser json = factory.createParser(text.data(), text.start(), text.length())) {
      boolean inArray = false;
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == (inArray ? JsonToken.END_ARRAY : JsonToken.START_ARRAY)) {
          inArray = !inArray;
        } else {
          action.accept(json);
        }
      }
    }
  }
}
