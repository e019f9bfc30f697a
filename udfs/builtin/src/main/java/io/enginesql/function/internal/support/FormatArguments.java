package io.enginesql.function.internal.support;

import io.enginesql.connector.Options;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.MapType;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the schemas and options that the JSON and CSV functions are given. */
public final class FormatArguments {
  private FormatArguments() {}

  /** The type that a constant string describes, in DDL or in JSON. Everything in it may be null. */
  public static DataType schema(CallSite call, int index) {
    if (!call.isConstant(index)
        || call.type(index).kind() != TypeKind.STRING
        || !(call.constant(index) instanceof Bytes bytes)) {
      throw call.error(
          "INVALID_SCHEMA.NON_STRING_LITERAL", "the schema must be a constant string.");
    }
    String text = bytes.toString().strip();
    DataType type = text.startsWith("{") ? DataType.fromJson(text) : DataType.fromDDL(text);
    if (!Types.withoutLengthLimits(type).equals(type)) {
      throw call.error(
          "UNSUPPORTED_CHAR_OR_VARCHAR_AS_STRING",
          "the schema cannot have CHAR or VARCHAR. Use STRING.");
    }
    return Types.asNullable(type);
  }

  /** The options in a constant map, if the call has that argument. */
  public static Options options(CallSite call, int index) {
    Map<String, String> options = new LinkedHashMap<>();
    if (index < call.count()) {
      if (!(call.type(index) instanceof MapType map)
          || !call.isConstant(index)
          || !(call.constant(index) instanceof List<?> entries)) {
        throw call.error(
            "INVALID_OPTIONS.NON_MAP_FUNCTION", "the options must be a constant map(...).");
      }
      if (!entries.isEmpty()
          && (map.keyType().kind() != TypeKind.STRING
              || map.valueType().kind() != TypeKind.STRING)) {
        throw call.error(
            "INVALID_OPTIONS.NON_STRING_TYPE",
            "the options must map strings to strings, not be " + map.sql() + ".");
      }
      for (Object entry : entries) {
        List<?> pair = (List<?>) entry;
        if (pair.get(1) != null) {
          options.put(pair.get(0).toString(), pair.get(1).toString());
        }
      }
    }
    return new Options(options);
  }

  /** The constant text from which a schema is to be inferred. */
  public static Bytes sample(CallSite call) {
    Object sample = Constants.require(call, 0);
    if (call.type(0).kind() != TypeKind.STRING) {
      throw call.wrongType(0, "STRING");
    }
    return (Bytes) sample;
  }

  /** Makes a reader or a writer for each task. */
  @FunctionalInterface
  public interface Maker<T> extends Serializable {
    T make(Options options, SqlSettings settings);
  }

  /** Reads the first argument with the options in the third. */
  public static Expression reading(CallSite call, DataType type, Maker<TextReader> readers) {
    Options options = options(call, 2);
    SqlSettings settings = call.settings();
    // Bad options are refused now, and not once the query runs.
    readers.make(options, settings);
    return call.with(call.coerce(0, ArgumentType.STRING.exactly()))
        .nullable(
            type,
            task -> {
              TextReader reader = readers.make(options, settings);
              return Kernels.rows(
                  type,
                  (in, row, out) -> {
                    Bytes text = in[0].getBytes(row);
                    reader.read(text.data(), text.start(), text.end(), out);
                  });
            });
  }

  /** Writes the first argument with the options in the second. */
  public static Expression writing(CallSite call, Maker<TextWriter> writers) {
    Options options = options(call, 1);
    SqlSettings settings = call.settings();
    writers.make(options, settings);
    return call.with(call.argument(0))
        .nullable(
            DataTypes.StringType,
            task -> {
              TextWriter writer = writers.make(options, settings);
              return Kernels.rows(
                  DataTypes.StringType,
                  (in, row, out) -> {
                    writer.write(in[0], row, (BytesBuilder) out);
                    ((BytesBuilder) out).endValue();
                  });
            });
  }
}
