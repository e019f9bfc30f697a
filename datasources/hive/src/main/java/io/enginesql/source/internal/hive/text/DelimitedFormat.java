package io.enginesql.source.internal.hive.text;

import io.enginesql.connector.Options;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.cast.CastMode;
import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.VectorBuilder;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The text of a row. As in Hive, a field that is missing or is not of its type is null.
 *
 * @param separators the one between columns, then one for each level of nesting
 */
record DelimitedFormat(Bytes separators, Bytes nullText, ZoneId zone) implements Serializable {
  private static final String SERDE = "org.apache.hadoop.hive.serde2.lazy.LazySimpleSerDe";
  private static final Map<String, String> ONLY_VALUES =
      Map.of(
          "serde", SERDE,
          "escape.delim", "",
          "timestamp.formats", "",
          "skip.header.line.count", "0",
          "skip.footer.line.count", "0",
          "serialization.encoding", "UTF-8",
          "serialization.escape.crlf", "false",
          "serialization.last.column.takes.rest", "false",
          "hive.lazysimple.extended_boolean_literal", "false");

  /** Appends the value that some text spells. */
  interface Parser {
    void parse(Bytes text, VectorBuilder out);
  }

  /** Writes a value, and does not end the builder's row. */
  interface Printer {
    void print(FlatVector values, int row, BytesBuilder out);
  }

  /** Whether the text needs nothing that only Hive's own SerDe has. */
  static boolean covers(Options options, StructType schema) {
    if (!options.text("line.delim", "\n").matches("\n|10")) {
      throw options.invalid("line.delim", "a line feed, as in Hive");
    }
    return !Types.contains(schema, type -> type.kind() == TypeKind.BINARY)
        && ONLY_VALUES.entrySet().stream()
            .allMatch(
                only ->
                    options.text(only.getKey(), only.getValue()).equalsIgnoreCase(only.getValue()));
  }

  static DelimitedFormat of(Options options, StructType schema, ZoneId zone) {
    byte[] separators = {1, 2, 3, 4, 5, 6, 7, 8};
    separators[0] =
        separator(
            options, "field.delim", separator(options, "serialization.format", separators[0]));
    // Hive 2 has the name misspelt.
    separators[1] =
        separator(
            options, "collection.delim", separator(options, "colelction.delim", separators[1]));
    separators[2] = separator(options, "mapkey.delim", separators[2]);
    DelimitedFormat format =
        new DelimitedFormat(
            Bytes.of(separators), Bytes.of(options.text("serialization.null.format", "\\N")), zone);
    format.parser(schema, 0);
    return format;
  }

  /** Hive takes a number for the byte of that value. */
  private static byte separator(Options options, String name, byte fallback) {
    String text = options.text(name, "");
    if (text.isEmpty()) {
      return fallback;
    }
    try {
      return Byte.parseByte(text);
    } catch (NumberFormatException notNumber) {
      return (byte) text.charAt(0);
    }
  }

  List<Bytes> split(Bytes text, int level, int most) {
    List<Bytes> parts = new ArrayList<>();
    byte separator = separators.byteAt(level);
    int start = 0;
    for (int i = 0; i < text.length() && parts.size() < most - 1; i++) {
      if (text.byteAt(i) == separator) {
        parts.add(text.slice(start, i - start));
        start = i + 1;
      }
    }
    parts.add(text.slice(start, text.length() - start));
    return parts;
  }

  Bytes field(List<Bytes> fields, int index) {
    return index < fields.size() ? fields.get(index) : nullText;
  }

  Parser parser(DataType type, int level) {
    boolean tooDeep = type.kind().isNested() && level + 1 >= separators.length();
    if (tooDeep || type.kind() == TypeKind.BINARY || type.kind() == TypeKind.CALENDAR_INTERVAL) {
      throw new AnalysisException(
          "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
          "Delimited text cannot hold " + type.sql() + (tooDeep ? " so deeply nested." : "."));
    }
    Parser present;
    if (type instanceof StructType struct) {
      List<Parser> parsers =
          Types.fieldTypes(struct).stream().map(field -> parser(field, level + 1)).toList();
      present =
          (text, out) -> {
            List<Bytes> fields = split(text, level, parsers.size() + 1);
            for (int i = 0; i < parsers.size(); i++) {
              parsers.get(i).parse(field(fields, i), ((StructBuilder) out).field(i));
            }
            ((StructBuilder) out).endStruct();
          };
    } else if (type.kind().isNested()) {
      Parser element =
          type instanceof MapType map
              ? entryParser(map, level + 1)
              : parser(Layout.elementType(type), level + 1);
      present =
          (text, out) -> {
            Set<Bytes> keys = new HashSet<>();
            for (Bytes item :
                text.length() == 0 ? List.<Bytes>of() : split(text, level, Integer.MAX_VALUE)) {
              if (!(type instanceof MapType) || keys.add(split(item, level + 1, 2).get(0))) {
                element.parse(item, ((ArrayBuilder) out).elements());
              }
            }
            ((ArrayBuilder) out).endArray();
          };
    } else {
      present = scalarParser(type);
    }
    return (text, out) -> {
      if (text.equals(nullText)) {
        out.appendNull();
      } else {
        present.parse(text, out);
      }
    };
  }

  /** An entry without a valid key is left out. */
  private Parser entryParser(MapType map, int level) {
    Parser key = parser(map.keyType(), level + 1);
    Parser value = parser(map.valueType(), level + 1);
    return (text, out) -> {
      List<Bytes> parts = split(text, level, 2);
      VectorBuilder one = VectorBuilder.of(map.keyType(), 1);
      key.parse(parts.get(0), one);
      FlatVector parsed = one.build();
      if (!parsed.isNull(0)) {
        StructBuilder entries = (StructBuilder) out;
        entries.field(0).append(parsed, 0);
        value.parse(field(parts, 1), entries.field(1));
        entries.endStruct();
      }
    };
  }

  private Parser scalarParser(DataType type) {
    TextReader reader = TextReader.of(type, CastMode.LEGACY, zone);
    return (text, out) -> {
      if (isTooLoose(type, text) || !reader.read(text.data(), text.start(), text.end(), out)) {
        out.appendNull();
      }
    };
  }

  /** A cast takes these, and Hive does not. */
  private static boolean isTooLoose(DataType type, Bytes text) {
    if (type.kind() == TypeKind.BOOLEAN) {
      return !text.toString().equalsIgnoreCase("true")
          && !text.toString().equalsIgnoreCase("false");
    }
    return type.kind().isIntegral()
        && text.length() > 0
        && (text.byteAt(0) <= ' ' || text.byteAt(text.length() - 1) <= ' ');
  }

  Printer printer(DataType type, int level) {
    Printer present =
        switch (type.kind()) {
          case STRUCT -> structPrinter((StructType) type, level);
          case ARRAY, MAP -> listPrinter(printer(Layout.elementType(type), level + 1), level);
          default -> scalarPrinter(type, level);
        };
    return (values, row, out) -> {
      if (values.isNull(row)) {
        out.write(nullText);
      } else {
        present.print(values, row, out);
      }
    };
  }

  private Printer structPrinter(StructType struct, int level) {
    List<Printer> fields =
        Types.fieldTypes(struct).stream().map(field -> printer(field, level + 1)).toList();
    return (values, row, out) -> {
      for (int i = 0; i < fields.size(); i++) {
        if (i > 0) {
          out.write(separators.byteAt(level));
        }
        fields.get(i).print(((StructVector) values).field(i), row, out);
      }
    };
  }

  private Printer listPrinter(Printer element, int level) {
    return (values, row, out) -> {
      ArrayVector lists = (ArrayVector) values;
      for (int i = 0; i < lists.lengths()[row]; i++) {
        if (i > 0) {
          out.write(separators.byteAt(level));
        }
        element.print(lists.elements(), lists.starts()[row] + i, out);
      }
    };
  }

  /**
   * The format has no quotes, so a value with a separator in it would come back as other values.
   */
  private Printer scalarPrinter(DataType type, int level) {
    TextWriter writer = TextWriter.of(type, CastMode.ANSI, zone);
    boolean[] reserved = new boolean[256];
    reserved['\n'] = true;
    reserved['\r'] = true;
    for (int outer = 0; outer < level; outer++) {
      reserved[Byte.toUnsignedInt(separators.byteAt(outer))] = true;
    }
    return (values, row, out) -> {
      Bytes text =
          type.kind() == TypeKind.STRING
              ? values.getBytes(row)
              : Bytes.of(writer.text(values, row));
      for (int i = 0; i < text.length(); i++) {
        if (reserved[Byte.toUnsignedInt(text.byteAt(i))]) {
          throw new SqlException(
              "UNSUPPORTED_FEATURE.TABLE_OPERATION",
              "Delimited text cannot hold '"
                  + text
                  + "', which has a delimiter or a line break in it.");
        }
      }
      out.write(text);
    };
  }
}
