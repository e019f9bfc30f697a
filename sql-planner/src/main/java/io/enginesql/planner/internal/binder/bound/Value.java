package io.enginesql.planner.internal.binder.bound;

import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.registry.Argument;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bound expression, and what naming a column needs to know about it.
 *
 * @param text how the expression shows in the name of a column
 * @param name its own name, if it is a column or a field, or has an alias
 * @param attribute the column of the input that it is, if it is one
 */
public record Value(
    Expression expression, String text, @Nullable String name, @Nullable Attribute attribute) {
  public Value(Expression expression, String text) {
    this(expression, text, null, null);
  }

  public static Value of(Attribute attribute) {
    return new Value(attribute.column(), attribute.name(), attribute.name(), attribute);
  }

  public static List<Expression> expressions(List<Value> values) {
    return Lists.map(values, Value::expression);
  }

  public static String texts(List<Value> values) {
    return String.join(", ", Lists.map(values, Value::text));
  }

  public DataType type() {
    return expression.type();
  }

  public String columnName() {
    return name != null ? name : text;
  }

  public Value withExpression(Expression replacement) {
    return new Value(replacement, text, name, null);
  }

  public Argument toArgument() {
    return Argument.of(expression, text).withFieldName(name);
  }
}
