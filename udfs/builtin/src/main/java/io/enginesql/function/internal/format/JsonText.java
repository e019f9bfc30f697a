package io.enginesql.function.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import io.enginesql.connector.Options;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.StructBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** What {@code from_json}, {@code to_json} and {@code schema_of_json} do with one text or value. */
public final class JsonText {
  private JsonText() {}

  /** A reader of a struct, array or map that always appends, or throws in the mode FAILFAST. */
  public static TextReader reader(DataType type, Options options, SqlSettings settings) {
    ParseMode mode = ParseMode.ofFunction(options, "from_json");
    JsonFactory factory = JsonSyntax.factory(options);
    ValueFormats formats = new ValueFormats(options, settings);
    JsonValueReader values = new JsonValueReader(type, factory, formats);
    JsonValueReader lone =
        type instanceof ArrayType array && array.elementType() instanceof StructType element
            ? new JsonValueReader(element, factory, formats)
            : null;
    int corrupt =
        type instanceof StructType struct ? ParseMode.corruptColumn(struct, options, settings) : -1;
    return (data, start, end, out) -> {
      String fault;
      boolean partial = false;
      try (JsonParser json = factory.createParser(data, start, end - start)) {
        Bytes source = new Bytes(data, start, end - start);
        JsonToken first = json.nextToken();
        if (first == null) {
          out.appendNull();
          return true;
        }
        if (first == JsonToken.START_OBJECT && lone != null) {
          fault = lone.read(json, source, ((ArrayBuilder) out).elements());
          ((ArrayBuilder) out).endArray();
        } else {
          fault = values.read(json, source, out);
          fault = first == JsonToken.VALUE_NULL ? "null is not a record" : fault;
        }
        partial = first == JsonToken.START_OBJECT;
      } catch (IOException syntax) {
        fault = JsonSyntax.describe(syntax);
        out.appendNull();
      }
      if (fault != null && mode == ParseMode.FAILFAST) {
        throw ParseMode.failure("Malformed JSON: " + fault + ". The mode PERMISSIVE gives null.");
      }
      if (fault != null && type instanceof StructType struct) {
        if (!partial) {
          out.removeLast();
          appendNullFields((StructBuilder) out, struct.size());
        }
        ParseMode.keepText((StructBuilder) out, corrupt, data, start, end);
      }
      return true;
    };
  }

  /** Appends a struct that is not null, though its fields are. */
  public static void appendNullFields(StructBuilder rows, int fields) {
    for (int i = 0; i < fields; i++) {
      rows.field(i).appendNull();
    }
    rows.endStruct();
  }

  public static TextWriter writer(DataType type, Options options, SqlSettings settings) {
    JsonFactory factory = JsonSyntax.factory(options);
    JsonValueWriter writer = JsonValueWriter.of(type, new ValueFormats(options, settings), false);
    boolean pretty = options.flag("pretty", false);
    return (values, row, out) -> {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (JsonGenerator json = factory.createGenerator(bytes)) {
        writer.write(
            values, row, pretty ? json.setPrettyPrinter(new DefaultPrettyPrinter()) : json);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      out.write(Bytes.of(bytes.toByteArray()));
    };
  }

  public static DataType schemaOf(Bytes text, Options options, SqlSettings settings) {
    JsonInference inference = new JsonInference(new ValueFormats(options, settings));
    try (JsonParser json =
        JsonSyntax.factory(options).createParser(text.data(), text.start(), text.length())) {
      JsonShape shape =
          json.nextToken() == null ? JsonShape.NOTHING : inference.widen(JsonShape.NOTHING, json);
      DataType type = shape.toType(options.flag("dropFieldIfAllNull", false), true);
      if (type != null) {
        return type;
      }
      if (shape.element() != null) {
        return new ArrayType(new StructType(), true);
      }
      return shape.fields() == null ? DataTypes.StringType : new StructType();
    } catch (IOException syntax) {
      throw ParseMode.failure("Malformed JSON: " + JsonSyntax.describe(syntax) + ".");
    }
  }
}
