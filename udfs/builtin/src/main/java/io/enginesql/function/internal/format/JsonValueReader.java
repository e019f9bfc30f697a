package io.enginesql.function.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.SerializedString;
import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.cast.CastMode;
import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.VectorBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads JSON values as one type. It serves one thread. */
public final class JsonValueReader {
  private static final List<String> NON_NUMBERS =
      List.of("NaN", "Infinity", "+Infinity", "-Infinity", "+INF", "-INF");

  private final JsonFactory factory;
  private final ValueFormats formats;

  private final Converter root;
  private @Nullable Bytes source;
  private @Nullable String fault;
  private byte[] text = new byte[64];

  /**
   * Consumes the value at the current token, which is not null. It appends the value and returns
   * true, or else appends nothing. A struct does without the fields that do not fit.
   */
  @FunctionalInterface
  private interface Converter {
    boolean read(JsonParser json, VectorBuilder out) throws IOException;
  }

  public JsonValueReader(DataType type, JsonFactory factory, ValueFormats formats) {
    this.factory = factory;
    this.formats = formats;

    this.root = converter("", type);
  }

  /**
   * Appends the value at the current token, or null if it does not fit at all. After an exception
   * it has appended nothing.
   *
   * @param parsed the bytes that the parser reads, if they are at hand
   * @return a description of the first part that did not fit, if any
   */
  public @Nullable String read(JsonParser json, @Nullable Bytes parsed, VectorBuilder out)
      throws IOException {
    source = parsed;
    fault = null;
    if (!readNullable(root, json, out)) {
      out.appendNull();
    }
    return fault;
  }

  /** The value at the current token as compact JSON, with its numbers as they are written. */
  public static Bytes copy(JsonFactory factory, JsonParser json) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = factory.createGenerator(bytes)) {
      for (int depth = 0; ; json.nextToken()) {
        JsonToken token = json.currentToken();
        if (token.isNumeric()) {
          out.writeNumber(json.getText());
        } else {
          out.copyCurrentEvent(json);
        }
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (depth == 0) {
          break;
        }
      }
    }
    return Bytes.of(bytes.toByteArray());
  }

  private static boolean readNullable(Converter converter, JsonParser json, VectorBuilder out)
      throws IOException {
    if (json.currentToken() == JsonToken.VALUE_NULL) {
      out.appendNull();
      return true;
    }
    return converter.read(json, out);
  }

  private Converter converter(String path, DataType type) {
    Converter converter =
        switch (type.kind()) {
          case STRUCT -> new Fields(path, (StructType) type);
          case ARRAY -> array(converter(path, ((ArrayType) type).elementType()));
          case MAP -> map(path, (MapType) type);
          case STRING -> this::readString;
          default -> scalar(type);
        };
    return (json, out) -> converter.read(json, out) || misfit(json, path, type);
  }

  private boolean misfit(JsonParser json, String path, DataType type) throws IOException {
    if (fault == null) {
      JsonToken token = json.currentToken();
      String shown =
          token == JsonToken.START_OBJECT
              ? "{...}"
              : token == JsonToken.START_ARRAY ? "[...]" : json.getText();
      fault =
          path.isEmpty()
              ? "'" + shown + "' is not the record that the schema describes"
              : ParseMode.misfit(path, shown, type);
    }
    json.skipChildren();
    return false;
  }

  private Converter scalar(DataType type) {
    TextReader reader = formats.reader(type);
    TextReader numbers = TextReader.of(type, CastMode.ANSI, ZoneOffset.UTC);
    TypeKind kind = type.kind();
    int spareBits = Long.SIZE - Byte.SIZE * type.defaultSize();
    return (json, out) ->
        switch (json.currentToken()) {
          case VALUE_NUMBER_INT -> {
            if (!kind.isIntegral() && kind != TypeKind.TIMESTAMP) {
              yield kind.isNumeric() && readText(json, numbers, out);
            }
            if (json.getNumberType() == JsonParser.NumberType.BIG_INTEGER) {
              yield false;
            }
            long value = json.getLongValue();
            boolean fits =
                kind.isIntegral()
                    ? value << spareBits >> spareBits == value
                    : Math.abs((double) value) < Long.MAX_VALUE / 1e6;
            if (fits) {
              out.appendLong(kind.isIntegral() ? value : value * Dates.MICROS_PER_SECOND);
            }
            yield fits;
          }
          case VALUE_NUMBER_FLOAT -> {
            if (kind == TypeKind.DOUBLE) {
              out.appendDouble(json.getDoubleValue());
              yield true;
            }
            yield kind.isNumeric() && !kind.isIntegral() && readText(json, numbers, out);
          }
          case VALUE_TRUE, VALUE_FALSE -> kind == TypeKind.BOOLEAN && readText(json, reader, out);
          case VALUE_STRING -> {
            if (kind.isFloatingPoint()) {
              yield NON_NUMBERS.contains(json.getText()) && readText(json, numbers, out);
            }
            yield kind == TypeKind.BINARY
                ? readBase64(json, out)
                : !kind.isIntegral() && kind != TypeKind.BOOLEAN && readText(json, reader, out);
          }
          default -> false;
        };
  }

  private static boolean readBase64(JsonParser json, VectorBuilder out) throws IOException {
    try {
      out.appendBytes(Bytes.of(Base64.getDecoder().decode(json.getText().replaceAll("\\s", ""))));
      return true;
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }

  private boolean readText(JsonParser json, TextReader reader, VectorBuilder out)
      throws IOException {
    int length = loadText(json);
    return reader.read(text, 0, length, out);
  }

  /** Puts the current token into {@link #text} as UTF-8, and returns its length. */
  private int loadText(JsonParser json) throws IOException {
    char[] characters = json.getTextCharacters();
    int offset = json.getTextOffset();
    int length = json.getTextLength();
    if (length > text.length) {
      text = new byte[length];
    }
    int all = 0;
    for (int i = 0; i < length; i++) {
      all |= characters[offset + i];
      text[i] = (byte) characters[offset + i];
    }
    if (all < 0x80) {
      return length;
    }
    text = json.getText().getBytes(StandardCharsets.UTF_8);
    return text.length;
  }

  /** Any value is a string: its own JSON text. */
  private boolean readString(JsonParser json, VectorBuilder out) throws IOException {
    if (json.currentToken().isScalarValue()) {
      int length = loadText(json);
      ((BytesBuilder) out).append(text, 0, length);
    } else if (source == null) {
      out.appendBytes(copy(factory, json));
    } else {
      int start = (int) json.currentLocation().getByteOffset() - 1;
      json.skipChildren();
      out.appendBytes(source.slice(start, (int) json.currentLocation().getByteOffset() - start));
    }
    return true;
  }

  private static Converter array(Converter element) {
    return list(JsonToken.START_ARRAY, (json, elements) -> readNullable(element, json, elements));
  }

  private Converter map(String path, MapType type) {
    TextReader keys = formats.reader(type.keyType());
    Converter values = converter(path, type.valueType());
    return list(
        JsonToken.START_OBJECT,
        (json, out) -> {
          StructBuilder entries = (StructBuilder) out;
          Bytes key = Bytes.of(json.currentName());
          json.nextToken();
          if (!readNullable(values, json, entries.field(1))) {
            return false;
          }
          if (!keys.read(key.data(), 0, key.length(), entries.field(0))) {
            entries.field(1).removeLast();
            return false;
          }
          entries.endStruct();
          return true;
        });
  }

  private static Converter list(JsonToken opening, Converter item) {
    return (json, out) -> {
      if (json.currentToken() != opening) {
        return false;
      }
      ArrayBuilder lists = (ArrayBuilder) out;
      boolean fits = true;
      boolean complete = false;
      try {
        while (!json.nextToken().isStructEnd()) {
          fits &= item.read(json, lists.elements());
        }
        complete = fits;
      } finally {
        lists.endArray();
        if (!complete) {
          lists.removeLast();
        }
      }
      return fits;
    };
  }

  private final class Fields implements Converter {

    private final SerializedString[] names;
    private final Converter[] converters;
    private final Map<String, Integer> positions = new HashMap<>();

    /** For each field, and last for the start, the field that came next in the previous object. */
    private final int[] followers;

    Fields(String path, StructType type) {

      names = new SerializedString[type.size()];
      converters = new Converter[type.size()];
      followers = new int[type.size() + 1];
      Arrays.fill(followers, -1);
      for (int i = 0; i < names.length; i++) {
        String name = type.apply(i).name();
        names[i] = new SerializedString(name);
        converters[i] =
            converter(path.isEmpty() ? name : path + "." + name, type.apply(i).dataType());
        positions.put(name, i);
      }
    }

    @Override
    public boolean read(JsonParser json, VectorBuilder out) throws IOException {
      if (json.currentToken() != JsonToken.START_OBJECT) {
        return false;
      }
      StructBuilder structs = (StructBuilder) out;
      try {
        readMembers(json, structs);
      } catch (IOException e) {
        structs.appendNull();
        structs.removeLast();
        throw e;
      }
      for (int i = 0; i < names.length; i++) {
        if (structs.field(i).size() == structs.size()) {
          structs.field(i).appendNull();
        }
      }
      structs.endStruct();
      return true;
    }

    private void readMembers(JsonParser json, StructBuilder structs) throws IOException {
      for (int previous = names.length; ; ) {
        int field = followers[previous];
        // Matching the expected name's bytes spares decoding it and looking it up.
        if (field < 0 ? json.nextToken() == null : !json.nextFieldName(names[field])) {
          field = -1;
        }
        if (json.currentToken() != JsonToken.FIELD_NAME) {
          return;
        }
        if (field < 0) {
          field = positions.getOrDefault(json.currentName(), -1);
          followers[previous] = field;
        }
        json.nextToken();
        if (field < 0) {
          json.skipChildren();
          continue;
        }
        VectorBuilder values = structs.field(field);
        if (values.size() > structs.size()) {
          values.removeLast();
        }
        readNullable(converters[field], json, values);
        previous = field;
      }
    }
  }
}
