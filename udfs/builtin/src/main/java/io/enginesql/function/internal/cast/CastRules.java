package io.enginesql.function.internal.cast;

import static io.enginesql.types.spi.TypeKind.BINARY;
import static io.enginesql.types.spi.TypeKind.BOOLEAN;
import static io.enginesql.types.spi.TypeKind.BYTE;
import static io.enginesql.types.spi.TypeKind.DATE;
import static io.enginesql.types.spi.TypeKind.DAY_TIME_INTERVAL;
import static io.enginesql.types.spi.TypeKind.DECIMAL;
import static io.enginesql.types.spi.TypeKind.DOUBLE;
import static io.enginesql.types.spi.TypeKind.FLOAT;
import static io.enginesql.types.spi.TypeKind.INTEGER;
import static io.enginesql.types.spi.TypeKind.LONG;
import static io.enginesql.types.spi.TypeKind.NULL;
import static io.enginesql.types.spi.TypeKind.SHORT;
import static io.enginesql.types.spi.TypeKind.STRING;
import static io.enginesql.types.spi.TypeKind.TIME;
import static io.enginesql.types.spi.TypeKind.TIMESTAMP;
import static io.enginesql.types.spi.TypeKind.TIMESTAMP_NTZ;
import static io.enginesql.types.spi.TypeKind.YEAR_MONTH_INTERVAL;

import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.Layout;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Which types can be cast to which, and at what risk. */
public final class CastRules {
  private CastRules() {}

  public static boolean canCast(DataType source, DataType target, CastMode mode) {
    TypeKind from = source.kind();
    TypeKind to = target.kind();
    if (from == NULL || to == STRING || source.equals(target)) {
      return true;
    }
    if (from.isNested() || to.isNested()) {
      if (source instanceof MapType first
          && target instanceof MapType second
          && mode != CastMode.ANSI
          && mayGiveNull(first.keyType(), second.keyType())) {
        return false;
      }
      return allParts(source, target, (part, targetPart) -> canCast(part, targetPart, mode));
    }
    if (from == to || (from == STRING && to != NULL)) {
      return true;
    }
    return canCastAlways(from, to) || (mode == CastMode.LEGACY && canCastInLegacyMode(from, to));
  }

  private static boolean canCastAlways(TypeKind from, TypeKind to) {
    boolean fromExact = from.isIntegral() || from == DECIMAL;
    return switch (to) {
      case BOOLEAN -> from.isNumeric();
      case BYTE, SHORT, INTEGER, LONG, DECIMAL ->
          from.isNumeric()
              || from == BOOLEAN
              || from == TIMESTAMP
              || from == TIME
              || from.isAnsiInterval();
      case FLOAT, DOUBLE -> from.isNumeric() || from == BOOLEAN || from == TIMESTAMP;
      case DATE, TIME -> from.isTimestamp();
      case TIMESTAMP -> Coercion.isDatetime(from) || from == TIME || from.isNumeric();
      case TIMESTAMP_NTZ -> Coercion.isDatetime(from) || from == TIME;
      case YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL -> fromExact;
      default -> false;
    };
  }

  private static boolean canCastInLegacyMode(TypeKind from, TypeKind to) {
    return switch (to) {
      case BOOLEAN -> from == DATE || from == TIMESTAMP;
      case TIMESTAMP -> from == BOOLEAN;
      case BINARY -> from.isIntegral();
      default -> to.isNumeric() && from == DATE;
    };
  }

  /**
   * Whether the target allows nulls inside it wherever the source has them, or the cast adds them.
   */
  static boolean keepsNulls(DataType source, DataType target, CastMode mode) {
    if (!source.kind().isNested() || source.kind() != target.kind()) {
      return true;
    }
    List<StructField> from = parts(source);
    List<StructField> to = parts(target);
    for (int i = 0; i < Math.min(from.size(), to.size()); i++) {
      DataType part = from.get(i).dataType();
      DataType targetPart = to.get(i).dataType();
      boolean nullable =
          from.get(i).nullable() || (mode != CastMode.ANSI && mayGiveNull(part, targetPart));
      if ((nullable && !to.get(i).nullable()) || !keepsNulls(part, targetPart, mode)) {
        return false;
      }
    }
    return true;
  }

  private static List<StructField> parts(DataType nested) {
    if (nested instanceof ArrayType array) {
      return List.of(
          DataTypes.createStructField("element", array.elementType(), array.containsNull()));
    }
    return List.of(
        ((StructType) (nested instanceof MapType ? Layout.elementType(nested) : nested)).fields());
  }

  /** Whether a value may be stored in a column of the target type. */
  public static boolean canStore(DataType source, DataType target) {
    TypeKind from = source.kind();
    TypeKind to = target.kind();
    if (from.isNested()) {
      return allParts(source, target, CastRules::canStore);
    }
    return from == NULL
        || from == to
        || to == STRING
        || (from.isNumeric() && to.isNumeric())
        || (Coercion.isDatetime(from) && Coercion.isDatetime(to))
        || (from == TIME && to.isTimestamp())
        || (from.isTimestamp() && to == TIME);
  }

  /** Whether the target can hold every value of the source, if perhaps not to the last digit. */
  public static boolean canUpCast(DataType source, DataType target) {
    TypeKind from = source.kind();
    TypeKind to = target.kind();
    if (from.isNested()) {
      return allParts(source, target, CastRules::canUpCast);
    }
    return from == NULL
        || isLossless(source, target)
        || (to == STRING)
        || (from.isIntegral() && to.isFloatingPoint())
        || (Coercion.isDatetime(from) && to.isTimestamp())
        || (from == to && to.isAnsiInterval());
  }

  /** Whether the cast never fails, keeps values apart and keeps their order. */
  public static boolean isLossless(DataType source, DataType target) {
    TypeKind from = source.kind();
    if (source.equals(target)) {
      return true;
    }
    if (target instanceof DecimalType wide && (from.isIntegral() || from == DECIMAL)) {
      DecimalType narrow = DecimalTypes.of(source);
      return wide.scale() >= narrow.scale()
          && DecimalTypes.integerDigits(wide) >= DecimalTypes.integerDigits(narrow);
    }
    return switch (target.kind()) {
      case SHORT, INTEGER, LONG -> from.isIntegral() && from.compareTo(target.kind()) < 0;
      case FLOAT -> from == BYTE || from == SHORT;
      case DOUBLE -> from == FLOAT || (from.isIntegral() && from != LONG);
      default -> false;
    };
  }

  /** Whether a cast outside ANSI mode can turn a value into null. */
  public static boolean mayGiveNull(DataType source, DataType target) {
    TypeKind from = source.kind();
    TypeKind to = target.kind();
    if (from == NULL || to == STRING || from.isNested() || source.equals(target)) {
      return false;
    }
    if (from == STRING) {
      return to != BINARY;
    }
    if (from == DATE) {
      return !to.isTimestamp();
    }
    if (to == DECIMAL) {
      return !isLossless(source, target);
    }
    return (from.isFloatingPoint() && to == TIMESTAMP)
        || ((from == TIMESTAMP || from == TIME) && to.isIntegral() && to != LONG);
  }

  /** Whether two nested types have one shape, and all their parts pass the test in pairs. */
  public static boolean allParts(
      DataType source, DataType target, BiPredicate<DataType, DataType> test) {
    if (source instanceof ArrayType first && target instanceof ArrayType second) {
      return test.test(first.elementType(), second.elementType());
    }
    if (source instanceof MapType first && target instanceof MapType second) {
      return test.test(first.keyType(), second.keyType())
          && test.test(first.valueType(), second.valueType());
    }
    return source instanceof StructType first
        && target instanceof StructType second
        && first.size() == second.size()
        && IntStream.range(0, first.size())
            .allMatch(i -> test.test(first.apply(i).dataType(), second.apply(i).dataType()));
  }
}
