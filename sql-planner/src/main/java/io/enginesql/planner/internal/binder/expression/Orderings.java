package io.enginesql.planner.internal.binder.expression;

import io.enginesql.function.internal.cast.Literals;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.SimpleLiteral;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.binder.bound.BoundValue;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.types.DataType;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.Expression;
import java.util.List;
import java.util.OptionalLong;

/** Sort keys. */
public final class Orderings {
  private Orderings() {}

  public static boolean isOrdered(DataType type) {
    return !Types.contains(
        type, part -> part.kind() == TypeKind.MAP || part.kind() == TypeKind.CALENDAR_INTERVAL);
  }

  static void check(DataType type, SyntaxNode where) {
    if (!isOrdered(type)) {
      throw Errors.at(
          where,
          "DATATYPE_MISMATCH.INVALID_ORDERING_TYPE",
          "Values of " + type.sql() + " cannot be sorted or compared.");
    }
  }

  public static SortKey key(Expression value, SortItem item) {
    check(value.type(), item);
    return new SortKey(value, !item.ascending, item.nullsFirst);
  }

  /** The position in the select list that an expression stands for, if it is a plain integer. */
  public static OptionalLong ordinal(ExpressionNode node) {
    Expression value = null;
    if (node instanceof SimpleLiteral literal && literal.kind == SimpleLiteral.Kind.NUMBER) {
      value = Literals.number(literal.text);
    } else if (node instanceof BoundValue bound) {
      value = bound.value;
    }
    return value instanceof Expression.Literal literal
            && literal.type().kind() == TypeKind.INTEGER
            && literal.value() instanceof Long number
        ? OptionalLong.of(number)
        : OptionalLong.empty();
  }

  /** Whether the keys are the word ALL, with no column of that name to mean. */
  public static boolean isAll(List<ExpressionNode> keys, Scope scope) {
    return keys.size() == 1
        && keys.get(0) instanceof ColumnName name
        && name.parts.size() == 1
        && name.parts.get(0).equalsIgnoreCase("all")
        && scope.findInLayers(name) == null;
  }
}
