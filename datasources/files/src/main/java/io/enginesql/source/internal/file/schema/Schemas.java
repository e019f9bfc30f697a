package io.enginesql.source.internal.file.schema;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DayTimeIntervalType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.TimeType;
import io.enginesql.types.YearMonthIntervalType;
import io.enginesql.types.spi.TypeKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Matches columns by name, and merges the schemas of files. */
public final class Schemas {
  private static final List<String> YEAR_MONTH = List.of("year", "month");
  private static final List<String> DAY_TIME = List.of("day", "hour", "minute", "second");

  private Schemas() {}

  /** The position of a name, or -1. An exact match goes before one that ignores case. */
  public static int indexOf(List<String> names, String name, SqlSettings settings) {
    int found = names.indexOf(name);
    if (found >= 0 || settings.caseSensitive()) {
      return found;
    }
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equalsIgnoreCase(name)) {
        if (found >= 0) {
          throw new AnalysisException(
              "AMBIGUOUS_COLUMN_OR_FIELD",
              "`"
                  + name
                  + "` matches both `"
                  + names.get(found)
                  + "` and `"
                  + names.get(i)
                  + "`. Set spark.sql.caseSensitive to true.");
        }
        found = i;
      }
    }
    return found;
  }

  public static int indexOf(StructType schema, String name, SqlSettings settings) {
    return indexOf(Arrays.asList(schema.fieldNames()), name, settings);
  }

  /** The error for a column whose type in a file does not convert to the table's. */
  public static SqlException mismatch(String column, DataType stored, DataType wanted) {
    return new SqlException(
        "FAILED_READ_FILE.PARQUET_COLUMN_DATA_TYPE_MISMATCH",
        "The column `"
            + column
            + "` is stored as "
            + stored.sql()
            + ", which cannot be read as "
            + wanted.sql()
            + ". Read it as it is stored, and cast it.");
  }

  /**
   * The type that Spark names in a file whose format has only an integer for it, or else {@code
   * stored}.
   */
  public static DataType storedAsInteger(String name, DataType stored) {
    if (name.startsWith("interval ")) {
      String[] words = name.split(" ");
      List<String> units = YEAR_MONTH.contains(words[1]) ? YEAR_MONTH : DAY_TIME;
      byte start = (byte) units.indexOf(words[1]);
      byte end = (byte) units.indexOf(words[words.length - 1]);
      return units.equals(YEAR_MONTH)
          ? new YearMonthIntervalType(start, end)
          : new DayTimeIntervalType(start, end);
    }
    if (name.matches("time\\([0-6]\\)")) {
      return new TimeType(name.charAt("time(".length()) - '0');
    }
    if (name.equals("timestamp_ntz")) {
      return DataTypes.TimestampNTZType;
    }
    return name.equals("void") ? DataTypes.NullType : stored;
  }

  public static StructType mergeFields(StructType left, StructType right, SqlSettings settings) {
    List<StructField> fields = new ArrayList<>(Arrays.asList(left.fields()));
    for (StructField added : right.fields()) {
      int index = indexOf(left, added.name(), settings);
      if (index < 0) {
        fields.add(added);
      } else {
        StructField old = fields.get(index);
        DataType type = merge(old.name(), old.dataType(), added.dataType(), settings);
        fields.set(index, new StructField(old.name(), type, true, old.metadata()));
      }
    }
    return DataTypes.createStructType(fields);
  }

  private static DataType merge(String name, DataType left, DataType right, SqlSettings settings) {
    if (left.equals(right) || right.kind() == TypeKind.NULL) {
      return left;
    }
    if (left.kind() == TypeKind.NULL) {
      return right;
    }
    if (left instanceof StructType one && right instanceof StructType other) {
      return mergeFields(one, other, settings);
    }
    if (left instanceof ArrayType one && right instanceof ArrayType other) {
      return new ArrayType(merge(name, one.elementType(), other.elementType(), settings), true);
    }
    if (left instanceof MapType one && right instanceof MapType other) {
      return new MapType(
          merge(name, one.keyType(), other.keyType(), settings),
          merge(name, one.valueType(), other.valueType(), settings),
          true);
    }
    if (left instanceof DecimalType one
        && right instanceof DecimalType other
        && one.scale() == other.scale()) {
      return one.precision() > other.precision() ? one : other;
    }
    throw new AnalysisException(
        "CANNOT_MERGE_SCHEMAS",
        "The column `"
            + name
            + "` is "
            + right.sql()
            + " here, but "
            + left.sql()
            + " in an earlier file. Give a schema with the wider type.");
  }
}
