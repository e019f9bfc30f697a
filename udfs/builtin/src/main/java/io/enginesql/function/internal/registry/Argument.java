package io.enginesql.function.internal.registry;

import io.enginesql.types.DataTypes;
import io.enginesql.udf.internal.Lambda;
import io.enginesql.udf.spi.Expression;
import org.jspecify.annotations.Nullable;

/**
 * An argument as it was written.
 *
 * @param text how it shows in a column's name
 * @param fieldName its name if it is a column, a field or has an alias
 * @param parameter the name before {@code =>}
 */
public record Argument(
    Expression value,
    String text,
    @Nullable String fieldName,
    @Nullable String parameter,
    @Nullable Lambda lambda) {

  public static Argument of(Expression value, String text) {
    return new Argument(value, text, null, null, null);
  }

  public static Argument of(Lambda lambda) {
    return new Argument(Expression.Literal.nullOf(DataTypes.NullType), "", null, null, lambda);
  }

  public Argument withFieldName(@Nullable String name) {
    return new Argument(value, text, name, parameter, lambda);
  }

  public Argument passedAs(@Nullable String name) {
    return new Argument(value, text, fieldName, name, lambda);
  }

  Argument withValue(Expression replacement) {
    return new Argument(replacement, text, fieldName, parameter, lambda);
  }
}
