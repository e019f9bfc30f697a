package io.enginesql.source.internal.file.schema;

import io.enginesql.connector.Options;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.cast.CastMode;
import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.function.internal.format.ValueFormats;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.StructField;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Partition values to and from the text of folder names, and the types that such text suggests. */
public final class PartitionValues {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");
  private static final Pattern FRACTION =
      Pattern.compile("[+-]?((\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?|Infinity|NaN)");
  private static final Pattern PADDED = Pattern.compile("0\\d+");
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern TIMESTAMP =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d(\\.\\d{1,6})?");

  /** Codes this short, such as the months 01 to 12, are numbers even when detecting. */
  private static final int LONGEST_PADDED_NUMBER = 2;

  private PartitionValues() {}

  public static @Nullable String print(
      StructField column, FlatVector values, int row, Options options, SqlSettings settings) {
    if (values.isNull(row)) {
      return null;
    }
    DataType type = column.dataType();
    ZoneId zone = ValueFormats.zone(options, settings);
    String text = TextWriter.of(type, CastMode.ANSI, zone).text(values, row);
    // A name cannot hold the second run of an hour that repeats, nor bytes that are not UTF-8.
    FlatVector back = parse(text, type, zone);
    if (back != null && back.compare(0, values, row) == 0) {
      return text;
    }
    if (type.kind() == TypeKind.TIMESTAMP) {
      return text + zone.getRules().getOffset(Dates.toInstant(values.getLong(row)));
    }
    throw new SqlException(
        "INVALID_PARTITION_VALUE",
        "A value of `" + column.name() + "` is not text, so no folder can be named after it.");
  }

  /** A vector of the one value, or null if the text is not of the type. */
  public static @Nullable FlatVector parse(@Nullable String text, DataType type, ZoneId zone) {
    VectorBuilder builder = VectorBuilder.of(type, 1);
    if (text == null) {
      builder.appendNull();
      return builder.build();
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    boolean read = TextReader.of(type, CastMode.ANSI, zone).read(bytes, 0, bytes.length, builder);
    return read ? builder.build() : null;
  }

  /**
   * @param keepsCodes whether digits after a leading zero stay text
   */
  public static DataType infer(Set<String> texts, boolean keepsCodes, SqlSettings settings) {
    List<DataType> candidates = List.of();
    if (keepsCodes
        && texts.stream()
            .anyMatch(
                text -> text.length() > LONGEST_PADDED_NUMBER && PADDED.matcher(text).matches())) {
      return DataTypes.StringType;
    }
    if (allMatch(texts, INTEGER)) {
      int digits = texts.stream().mapToInt(String::length).max().orElse(1);
      DataType wide = new DecimalType(Math.min(digits, DecimalType.MAX_PRECISION()), 0);
      candidates = List.of(DataTypes.IntegerType, DataTypes.LongType, wide);
    } else if (allMatch(texts, FRACTION)) {
      boolean longIntegers =
          texts.stream().anyMatch(text -> text.length() > 15 && INTEGER.matcher(text).matches());
      candidates = longIntegers ? List.of() : List.of(DataTypes.DoubleType);
    } else if (allMatch(texts, DATE)) {
      candidates = List.of(DataTypes.DateType);
    } else if (allMatch(texts, DATE, TIMESTAMP)) {
      candidates = List.of(settings.timestampType());
    }
    for (DataType type : texts.isEmpty() ? List.<DataType>of() : candidates) {
      if (texts.stream().allMatch(text -> parse(text, type, settings.zone()) != null)) {
        return type;
      }
    }
    return DataTypes.StringType;
  }

  private static boolean allMatch(Set<String> texts, Pattern... patterns) {
    return texts.stream()
        .allMatch(text -> Stream.of(patterns).anyMatch(pattern -> pattern.matcher(text).matches()));
  }
}
