package io.enginesql.udf.spi;

import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.types.TimeType;
import io.enginesql.types.spi.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The types that a parameter takes. An argument of another type is cast to the first choice that
 * the rules of implicit casting allow.
 *
 * @param coerces false if only NULL may be cast
 */
public record ArgumentType(List<Choice> choices, boolean coerces) {
  public static final ArgumentType ANY = family("any type", DataTypes.NullType, TypeKind.values());

  /** See {@link CallSite#lambda}. */
  public static final ArgumentType LAMBDA = family("a lambda", DataTypes.NullType, TypeKind.NULL);

  public static final ArgumentType BOOLEAN = of(DataTypes.BooleanType);
  public static final ArgumentType INT = of(DataTypes.IntegerType);
  public static final ArgumentType BIGINT = of(DataTypes.LongType);
  public static final ArgumentType FLOAT = of(DataTypes.FloatType);
  public static final ArgumentType DOUBLE = of(DataTypes.DoubleType);
  public static final ArgumentType STRING = of(DataTypes.StringType);
  public static final ArgumentType BINARY = of(DataTypes.BinaryType);
  public static final ArgumentType DATE = of(DataTypes.DateType);
  public static final ArgumentType TIMESTAMP = of(DataTypes.TimestampType);
  public static final ArgumentType TIMESTAMP_NTZ = of(DataTypes.TimestampNTZType);
  public static final ArgumentType TIME = family("TIME", new TimeType(), TypeKind.TIME);
  public static final ArgumentType DECIMAL =
      family("DECIMAL", DecimalType.SYSTEM_DEFAULT(), TypeKind.DECIMAL);
  public static final ArgumentType INTEGRAL =
      family(
          "an integer",
          DataTypes.IntegerType,
          TypeKind.BYTE,
          TypeKind.SHORT,
          TypeKind.INTEGER,
          TypeKind.LONG);
  public static final ArgumentType NUMERIC =
      family(
          "a number",
          DataTypes.DoubleType,
          TypeKind.BYTE,
          TypeKind.SHORT,
          TypeKind.INTEGER,
          TypeKind.LONG,
          TypeKind.FLOAT,
          TypeKind.DOUBLE,
          TypeKind.DECIMAL);
  public static final ArgumentType ANY_TIMESTAMP =
      family("a timestamp", DataTypes.TimestampType, TypeKind.TIMESTAMP, TypeKind.TIMESTAMP_NTZ);
  public static final ArgumentType YEAR_MONTH_INTERVAL =
      family(
          "a year-month interval",
          DataTypes.createYearMonthIntervalType(),
          TypeKind.YEAR_MONTH_INTERVAL);
  public static final ArgumentType DAY_TIME_INTERVAL =
      family(
          "a day-time interval", DataTypes.createDayTimeIntervalType(), TypeKind.DAY_TIME_INTERVAL);
  public static final ArgumentType ARRAY =
      family("an array", new ArrayType(DataTypes.NullType, true), TypeKind.ARRAY);
  public static final ArgumentType MAP =
      family("a map", new MapType(DataTypes.NullType, DataTypes.NullType, true), TypeKind.MAP);
  public static final ArgumentType STRUCT = family("a struct", new StructType(), TypeKind.STRUCT);

  /**
   * One type, or a family of types.
   *
   * @param standard the type itself, or the member of the family that NULL becomes
   * @param family empty for one type
   */
  public record Choice(String description, DataType standard, Set<TypeKind> family) {
    public boolean accepts(DataType type) {
      return family.isEmpty() ? standard.sameType(type) : family.contains(type.kind());
    }
  }

  public static ArgumentType of(DataType type) {
    return new ArgumentType(List.of(new Choice(type.sql(), type, Set.of())), true);
  }

  private static ArgumentType family(String description, DataType standard, TypeKind... kinds) {
    return new ArgumentType(List.of(new Choice(description, standard, Set.of(kinds))), true);
  }

  public ArgumentType or(ArgumentType other) {
    List<Choice> both = new ArrayList<>(choices);
    both.addAll(other.choices);
    return new ArgumentType(List.copyOf(both), coerces && other.coerces);
  }

  /** The same choices without implicit casts. */
  public ArgumentType exactly() {
    return new ArgumentType(choices, false);
  }

  public boolean accepts(DataType type) {
    for (Choice choice : choices) {
      if (choice.accepts(type)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return choices.stream().map(Choice::description).collect(Collectors.joining(" or "));
  }
}
