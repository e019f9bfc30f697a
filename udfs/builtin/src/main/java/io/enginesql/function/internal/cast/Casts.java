package io.enginesql.function.internal.cast;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.Position;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.Operation;
import io.enginesql.vector.Bytes;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the expressions that cast. Each is an operation named {@value #NAME}. */
public final class Casts {
  public static final String NAME = "cast";

  private Casts() {}

  /** {@code CAST(value AS type)}. */
  public static Expression explicit(
      Expression value, DataType type, SqlSettings settings, @Nullable Position position) {
    return written(value, type, CastMode.of(settings), settings, position);
  }

  /** {@code TRY_CAST(value AS type)}. */
  public static Expression tryCast(
      Expression value, DataType type, SqlSettings settings, @Nullable Position position) {
    return written(value, type, CastMode.TRY, settings, position);
  }

  /** A cast that coercion calls for. A value of that type is returned as it is. */
  public static Expression implicit(
      Expression value, DataType type, SqlSettings settings, @Nullable Position position) {
    return convert(value, type, CastMode.of(settings), settings.zone(), position);
  }

  /** Like {@link #implicit}, in a given mode. */
  public static Expression convert(
      Expression value, DataType type, CastMode mode, ZoneId zone, @Nullable Position position) {
    if (value.type().equals(type)) {
      return value;
    }
    if (value instanceof Literal literal) {
      Literal widened = widen(literal, type);
      if (widened != null) {
        return widened;
      }
    }
    return invoke(value, type, mode, zone, position);
  }

  /**
   * Whether the expression is a cast that never fails, keeps values apart and keeps their order.
   */
  public static boolean isLossless(Expression expression) {
    return expression instanceof Expression.Invoke call
        && call.operation().variant() instanceof Cast
        && CastRules.isLossless(call.children().get(0).type(), call.type());
  }

  private static Expression written(
      Expression value,
      DataType type,
      CastMode mode,
      SqlSettings settings,
      @Nullable Position position) {
    DataType target =
        Types.withoutLengthLimits(mode == CastMode.TRY ? Types.asNullable(type) : type);
    if (!CastRules.keepsNulls(value.type(), target, mode)) {
      throw new AnalysisException(
              "DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION",
              value.type().sql()
                  + " cannot be cast to "
                  + target.sql()
                  + ", which has no room for its nulls.")
          .at(position);
    }
    // A cast literal must not pass for a literal, whose digits count in decimal arithmetic.
    return value.type().equals(target) && !(value instanceof Literal)
        ? value
        : invoke(value, target, mode, settings.zone(), position);
  }

  private static Expression invoke(
      Expression value, DataType type, CastMode mode, ZoneId zone, @Nullable Position position) {
    DataType source = value.type();
    if (!CastRules.canCast(source, type, mode)) {
      throw impossible(source, type, mode).at(position);
    }
    if (value instanceof Literal literal
        && literal.value() instanceof Bytes text
        && Coercion.isDatetime(type.kind())
        && text.toString().strip().chars().limit(1).allMatch(Character::isLetter)) {
      Optional<Literal> special = Literals.special(text.toString(), type, zone);
      if (special.isPresent()) {
        return special.get();
      }
    }
    // Casts that cannot differ compare equal, whatever settings they were made under.
    Cast cast =
        CastRules.isLossless(source, type)
            ? new Cast(source, type, CastMode.ANSI, ZoneOffset.UTC)
            : new Cast(source, type, mode, zone);
    boolean addsNulls =
        switch (cast.mode()) {
          case ANSI -> source.kind().isFloatingPoint() && type.kind() == TypeKind.DECIMAL;
          case LEGACY -> CastRules.mayGiveNull(source, type);
          case TRY -> true;
        };
    Operation operation =
        new Operation(
            NAME,
            cast,
            Operation.NullHandling.STRICT,
            readsCurrentDate(source, type)
                ? Operation.Volatility.SAME_IN_QUERY
                : Operation.Volatility.ALWAYS_SAME,
            cast,
            position);
    return new Expression.Invoke(operation, List.of(value), type, addsNulls || value.nullable());
  }

  /** A time becomes a timestamp of today. */
  private static boolean readsCurrentDate(DataType source, DataType target) {
    return Types.contains(source, part -> part.kind() == TypeKind.TIME)
        && Types.contains(target, part -> part.kind().isTimestamp());
  }

  private static @Nullable Literal widen(Literal literal, DataType type) {
    Object value = literal.value();
    if (literal.type().kind() == TypeKind.NULL) {
      return Literal.nullOf(type);
    }
    if (!(value instanceof Number number) || !literal.type().kind().isNumeric()) {
      return null;
    }
    if (type instanceof DecimalType decimal && !(value instanceof Double)) {
      BigDecimal exact =
          value instanceof BigDecimal given ? given : BigDecimal.valueOf(number.longValue());
      BigDecimal scaled = exact.setScale(decimal.scale(), RoundingMode.HALF_UP);
      return scaled.precision() <= decimal.precision() ? new Literal(scaled, type) : null;
    }
    if (type.kind() == TypeKind.DOUBLE) {
      return Literal.of(number.doubleValue());
    }
    return type.kind().isIntegral() && CastRules.isLossless(literal.type(), type)
        ? new Literal(value, type)
        : null;
  }

  private static SqlException impossible(DataType source, DataType target, CastMode mode) {
    String detail = source.sql() + " cannot be cast to " + target.sql();
    boolean toDate = source.kind().isNumeric() && target.kind() == TypeKind.DATE;
    boolean fromDate = source.kind() == TypeKind.DATE && target.kind().isNumeric();
    if (mode != CastMode.LEGACY && (toDate || fromDate)) {
      return new AnalysisException(
          "DATATYPE_MISMATCH.CAST_WITH_FUNC_SUGGESTION",
          detail + (toDate ? ". Use date_from_unix_date." : ". Use unix_date."));
    }
    if (mode == CastMode.ANSI && CastRules.canCast(source, target, CastMode.LEGACY)) {
      return new AnalysisException(
          "DATATYPE_MISMATCH.CAST_WITH_CONF_SUGGESTION",
          detail + " while " + Settings.ANSI.name() + " is true.");
    }
    return new AnalysisException("DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION", detail + ".");
  }
}
