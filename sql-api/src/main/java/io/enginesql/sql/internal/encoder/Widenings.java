package io.enginesql.sql.internal.encoder;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.Expression;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The conversions that an encoder makes unasked, because no value is out of their range. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
final class Widenings {
  private static final List<TypeKind> NUMBERS =
      List.of(
          TypeKind.BYTE,
          TypeKind.SHORT,
          TypeKind.INTEGER,
          TypeKind.LONG,
          TypeKind.FLOAT,
          TypeKind.DOUBLE);
  private static final List<Integer> DIGITS = List.of(3, 5, 10, 20);

  private Widenings() {}

  /** A reader of values that are not null. */
  static Codec.Reader between(DataType stored, DataType wanted, Place place) {
    if (Types.sameIgnoringNullability(stored, wanted) || stored.kind() == TypeKind.NULL) {
      return value -> value;
    }
    if (!widens(stored, wanted)) {
      throw place.mismatch(stored, wanted);
    }
    return switch (wanted.kind()) {
      case SHORT -> value -> number(value).shortValue();
      case INTEGER -> value -> number(value).intValue();
      case FLOAT -> value -> number(value).floatValue();
      case DOUBLE -> value -> number(value).doubleValue();
      case DECIMAL ->
          value ->
              (value instanceof BigDecimal exact
                      ? exact
                      : BigDecimal.valueOf(number(value).longValue()))
                  .setScale(((DecimalType) wanted).scale());
      default ->
          stored.kind().isIntegral() && wanted.kind() == TypeKind.LONG
              ? value -> number(value).longValue()
              : new Cast(stored, wanted, place.settings());
    };
  }

  private static Number number(@Nullable Object value) {
    return (Number) requireNonNull(value);
  }

  private static boolean widens(DataType stored, DataType wanted) {
    TypeKind from = stored.kind();
    TypeKind to = wanted.kind();
    if (wanted instanceof DecimalType wide) {
      int wholeDigits = wide.precision() - wide.scale();
      return stored instanceof DecimalType narrow
          ? narrow.precision() - narrow.scale() <= wholeDigits && narrow.scale() <= wide.scale()
          : from.isIntegral() && DIGITS.get(NUMBERS.indexOf(from)) <= wholeDigits;
    }
    if (stored instanceof DecimalType exact && to.isIntegral()) {
      return exact.scale() == 0
          && exact.precision() < Math.min(19, DIGITS.get(NUMBERS.indexOf(to)));
    }
    return (NUMBERS.contains(from) && NUMBERS.indexOf(from) < NUMBERS.indexOf(to))
        || (to == TypeKind.STRING && !from.isNested())
        || (to.isTimestamp() && (from == TypeKind.DATE || from.isTimestamp()))
        || (Set.of(TypeKind.LONG, TypeKind.TIMESTAMP).containsAll(List.of(from, to)))
        || (from == to && (from.isAnsiInterval() || from == TypeKind.TIME));
  }

  /** The rarer conversions, which go through SQL's own cast. */
  private record Cast(DataType stored, DataType wanted, SqlSettings settings)
      implements Codec.Reader {
    @Override
    public @Nullable Object read(@Nullable Object value) {
      Expression cast = Casts.explicit(JavaLiterals.of(value, stored), wanted, settings, null);
      return JavaLiterals.evaluate(cast, settings);
    }
  }
}
