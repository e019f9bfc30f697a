package io.enginesql.function.internal.cast;

import static io.enginesql.types.spi.TypeKind.BINARY;
import static io.enginesql.types.spi.TypeKind.BOOLEAN;
import static io.enginesql.types.spi.TypeKind.CALENDAR_INTERVAL;
import static io.enginesql.types.spi.TypeKind.DATE;
import static io.enginesql.types.spi.TypeKind.DECIMAL;
import static io.enginesql.types.spi.TypeKind.DOUBLE;
import static io.enginesql.types.spi.TypeKind.FLOAT;
import static io.enginesql.types.spi.TypeKind.NULL;
import static io.enginesql.types.spi.TypeKind.STRING;
import static io.enginesql.types.spi.TypeKind.TIME;
import static io.enginesql.types.spi.TypeKind.TIMESTAMP;
import static io.enginesql.types.spi.TypeKind.YEAR_MONTH_INTERVAL;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DayTimeIntervalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.TimeType;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.ArgumentType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which types meet in which, and which casts are made without being asked for. */
public enum Coercion {
  ANSI,
  LEGACY;

  public static Coercion of(SqlSettings settings) {
    return settings.ansi() ? ANSI : LEGACY;
  }

  /** The type of a UNION's column or of CASE's branches. That of no types is NULL's. */
  public Optional<DataType> commonType(List<DataType> types) {
    List<DataType> ordered = new ArrayList<>(types.size());
    for (DataType type : types) {
      // A string absorbs types that have nothing else in common, so it has to come first.
      ordered.add(this == LEGACY && holdsStrings(type) ? 0 : ordered.size(), type);
    }
    return fold(ordered, true);
  }

  public Optional<DataType> commonType(DataType left, DataType right) {
    return Optional.ofNullable(wider(left, right, true));
  }

  /** Like {@link #commonType}, but a string meets only strings, as in VALUES and greatest. */
  public Optional<DataType> commonTypeWithoutStrings(List<DataType> types) {
    return fold(types, false);
  }

  /** The common type that loses nothing, without the rules for decimals and strings. */
  public Optional<DataType> tightestType(DataType left, DataType right) {
    DataType type = tightest(left, right);
    return Optional.ofNullable(
        type != null ? type : nested(left, right, (a, b) -> tightestType(a, b).orElse(null)));
  }

  /** What an argument becomes when it is passed for a parameter. */
  public Optional<DataType> implicitType(DataType actual, ArgumentType expected) {
    if (expected.accepts(actual)) {
      return Optional.of(actual);
    }
    if (actual.kind() == NULL) {
      return Optional.of(expected.choices().get(0).standard());
    }
    if (expected.coerces()) {
      for (ArgumentType.Choice choice : expected.choices()) {
        DataType target = implicitType(actual, choice);
        if (target != null) {
          return Optional.of(target);
        }
      }
    }
    return Optional.empty();
  }

  private @Nullable DataType implicitType(DataType actual, ArgumentType.Choice choice) {
    DataType target = choice.standard();
    if (choice.family().isEmpty()) {
      return castsImplicitly(actual, target) ? target : null;
    }
    if (target.kind() == DECIMAL && actual.kind().isNumeric()) {
      return DecimalTypes.of(actual);
    }
    boolean castable =
        switch (target.kind()) {
          case DOUBLE, DECIMAL -> actual.kind() == STRING;
          case TIME -> castsImplicitly(actual, target);
          case TIMESTAMP ->
              actual.kind() == STRING
                  || actual.kind() == DATE
                  || (actual.kind() == TIME && this == ANSI);
          default -> false;
        };
    return castable ? target : null;
  }

  private boolean castsImplicitly(DataType actual, DataType target) {
    TypeKind from = actual.kind();
    TypeKind to = target.kind();
    if (actual instanceof ArrayType source && target instanceof ArrayType wanted) {
      return this == ANSI
          ? CastRules.canStore(actual, Types.asNullable(target))
          : implicitType(source.elementType(), ArgumentType.of(wanted.elementType())).isPresent();
    }
    if (actual instanceof MapType source && target instanceof MapType wanted && this == LEGACY) {
      return implicitType(source.keyType(), ArgumentType.of(wanted.keyType())).isPresent()
          && implicitType(source.valueType(), ArgumentType.of(wanted.valueType())).isPresent();
    }
    if (this == ANSI) {
      return from == STRING ? isAtomic(to) : CastRules.canStore(actual, target);
    }
    if (from == STRING) {
      return to.isNumeric() || isDatetime(to) || to == TIME || to == BINARY || to == STRING;
    }
    return (from.isNumeric() && to.isNumeric())
        || (isDatetime(from) && isDatetime(to))
        || (isAtomic(from) && to == STRING);
  }

  private Optional<DataType> fold(List<DataType> types, boolean promotesStrings) {
    DataType common = DataTypes.NullType;
    for (DataType type : types) {
      common = wider(common, type, promotesStrings);
      if (common == null) {
        return Optional.empty();
      }
    }
    return Optional.of(common);
  }

  private @Nullable DataType wider(DataType left, DataType right, boolean promotesStrings) {
    DataType type = tightest(left, right);
    if (type != null) {
      return type;
    }
    if (left.kind().isNumeric() && right.kind().isNumeric()) {
      return left.kind().isFloatingPoint() || right.kind().isFloatingPoint()
          ? DataTypes.DoubleType
          : DecimalTypes.wider(DecimalTypes.of(left), DecimalTypes.of(right));
    }
    if (promotesStrings && (left.kind() == STRING || right.kind() == STRING)) {
      return withString(left.kind() == STRING ? right : left);
    }
    return nested(left, right, (first, second) -> wider(first, second, promotesStrings));
  }

  private @Nullable DataType withString(DataType other) {
    TypeKind kind = other.kind();
    if (!isAtomic(kind)) {
      return null;
    }
    if (this == LEGACY) {
      return kind == BOOLEAN || kind == BINARY ? null : DataTypes.StringType;
    }
    if (kind.isNumeric()) {
      return kind.isIntegral() ? DataTypes.LongType : DataTypes.DoubleType;
    }
    return kind.isAnsiInterval() ? null : other;
  }

  private @Nullable DataType tightest(DataType left, DataType right) {
    TypeKind first = left.kind();
    TypeKind second = right.kind();
    if (left.equals(right) || second == NULL) {
      return left;
    }
    if (first == NULL) {
      return right;
    }
    if (first == STRING && second == STRING) {
      return DataTypes.StringType;
    }
    if (first.isNumeric() && second.isNumeric()) {
      return tightestNumber(left, right);
    }
    if (isDatetime(first) && isDatetime(second)) {
      return first == TIMESTAMP || second == TIMESTAMP
          ? DataTypes.TimestampType
          : DataTypes.TimestampNTZType;
    }
    if (left instanceof TimeType one && right instanceof TimeType other) {
      return one.precision() > other.precision() ? one : other;
    }
    if (left instanceof DayTimeIntervalType one && right instanceof DayTimeIntervalType other) {
      return new DayTimeIntervalType(
          (byte) Math.min(one.startField(), other.startField()),
          (byte) Math.max(one.endField(), other.endField()));
    }
    return first == YEAR_MONTH_INTERVAL && second == first
        ? DataTypes.createYearMonthIntervalType()
        : null;
  }

  private @Nullable DataType tightestNumber(DataType left, DataType right) {
    if (left.kind() == DECIMAL || right.kind() == DECIMAL) {
      DataType decimal = left.kind() == DECIMAL ? left : right;
      DataType other = left.kind() == DECIMAL ? right : left;
      return other.kind().isIntegral() && CastRules.isLossless(other, decimal) ? decimal : null;
    }
    // The kinds are declared from the narrowest number to the widest.
    DataType wider = left.kind().compareTo(right.kind()) > 0 ? left : right;
    return this == ANSI && wider.kind() == FLOAT ? DataTypes.DoubleType : wider;
  }

  /** Finds the common type of two parts of nested types. */
  private interface Meeting {
    @Nullable DataType meet(DataType left, DataType right);
  }

  private static @Nullable DataType nested(DataType left, DataType right, Meeting parts) {
    if (left instanceof ArrayType first && right instanceof ArrayType second) {
      DataType element = parts.meet(first.elementType(), second.elementType());
      return element == null
          ? null
          : new ArrayType(
              element,
              first.containsNull()
                  || second.containsNull()
                  || addsNulls(first.elementType(), second.elementType(), element));
    }
    if (left instanceof MapType first && right instanceof MapType second) {
      DataType key = parts.meet(first.keyType(), second.keyType());
      DataType value = parts.meet(first.valueType(), second.valueType());
      if (key == null || value == null || addsNulls(first.keyType(), second.keyType(), key)) {
        return null;
      }
      return new MapType(
          key,
          value,
          first.valueContainsNull()
              || second.valueContainsNull()
              || addsNulls(first.valueType(), second.valueType(), value));
    }
    if (left instanceof StructType first
        && right instanceof StructType second
        && first.size() == second.size()) {
      return struct(first, second, parts);
    }
    return null;
  }

  private static @Nullable DataType struct(StructType left, StructType right, Meeting parts) {
    StructType common = new StructType();
    for (int i = 0; i < left.size(); i++) {
      StructField first = left.apply(i);
      StructField second = right.apply(i);
      DataType type = parts.meet(first.dataType(), second.dataType());
      if (type == null || !first.name().equalsIgnoreCase(second.name())) {
        return null;
      }
      boolean nullable =
          first.nullable()
              || second.nullable()
              || addsNulls(first.dataType(), second.dataType(), type);
      common = common.add(first.name(), type, nullable);
    }
    return common;
  }

  private static boolean addsNulls(DataType left, DataType right, DataType common) {
    return CastRules.mayGiveNull(left, common) || CastRules.mayGiveNull(right, common);
  }

  private static boolean holdsStrings(DataType type) {
    return type instanceof ArrayType array
        ? holdsStrings(array.elementType())
        : type.kind() == STRING;
  }

  /** Whether the kind has a date in it. */
  public static boolean isDatetime(TypeKind kind) {
    return kind == DATE || kind.isTimestamp();
  }

  public static boolean isAtomic(TypeKind kind) {
    return kind != NULL && kind != CALENDAR_INTERVAL && !kind.isNested();
  }
}
