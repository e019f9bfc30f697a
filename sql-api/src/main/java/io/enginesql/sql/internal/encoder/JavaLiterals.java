package io.enginesql.sql.internal.encoder;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.JavaInput;
import io.enginesql.core.internal.JavaValues;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Single Java objects as constants of the engine, and back. */
public final class JavaLiterals {
  private JavaLiterals() {}

  /** The constant of the type that the object's class stands for. */
  public static Expression.Literal of(@Nullable Object value) {
    if (value == null) {
      return Expression.Literal.nullOf(DataTypes.NullType);
    }
    if (value instanceof Character || value instanceof char[]) {
      return Expression.Literal.of(
          value instanceof char[] text ? new String(text) : value.toString());
    }
    if (value instanceof BigDecimal exact) {
      int scale = Math.max(0, exact.scale());
      return of(value, new DecimalType(Math.max(scale, exact.setScale(scale).precision()), scale));
    }
    Codec codec =
        Codecs.simple(value.getClass())
            .orElseThrow(
                () ->
                    new SqlException(
                        "UNSUPPORTED_FEATURE.LITERAL_TYPE",
                        "A "
                            + value.getClass().getTypeName()
                            + " cannot be a literal. Build the value with array, map or struct."));
    return of(codec.toValue(value), codec.type());
  }

  static Expression.Literal of(@Nullable Object value, DataType type) {
    VectorBuilder builder = VectorBuilder.of(type, 1);
    JavaInput.append(type, true, value, builder, "the literal");
    return new Expression.Literal(Values.get(type, builder.build(), 0), type);
  }

  static @Nullable Object evaluate(Expression constant, SqlSettings settings) {
    FlatVector value = EvaluationContext.now().compile(constant).apply(new Vector[0], 1).flatten();
    return new JavaValues(settings.get(Settings.JAVA_TIME)).get(constant.type(), value, 0);
  }
}
