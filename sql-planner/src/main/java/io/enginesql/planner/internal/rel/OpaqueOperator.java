package io.enginesql.planner.internal.rel;

import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Operation;
import java.util.List;
import java.util.function.Supplier;
import org.apache.calcite.plan.Strong;
import org.apache.calcite.sql.SqlKind;
import org.apache.calcite.sql.SqlSpecialOperator;
import org.apache.calcite.sql.SqlSyntax;
import org.jspecify.annotations.Nullable;

/**
 * An expression that Calcite may move but not look into, since it would fold and simplify by its
 * own rules, not by ours. Constants are such operators too.
 */
final class OpaqueOperator extends SqlSpecialOperator {
  private final Expression shape;

  /** Only the root of the expression counts: its children become the call's operands. */
  OpaqueOperator(Expression expression) {
    super(nameOf(expression), SqlKind.OTHER_FUNCTION);
    this.shape =
        Expressions.mapChildren(
            expression, child -> new Expression.Column(0, RelTypes.normalize(child.type()), true));
  }

  Expression withOperands(List<Expression> operands) {
    return shape.withChildren(operands);
  }

  @Override
  public SqlSyntax getSyntax() {
    return SqlSyntax.FUNCTION;
  }

  @Override
  public boolean isDeterministic() {
    return Expressions.isDeterministic(shape);
  }

  /** Lets Calcite turn an outer join into an inner one under a filter that rejects nulls. */
  @Override
  public Supplier<Strong.Policy> getStrongPolicyInference() {
    boolean strict =
        shape instanceof Expression.In
            || (shape instanceof Expression.Invoke call
                && call.operation().nullHandling() == Operation.NullHandling.STRICT);
    return () -> strict ? Strong.Policy.ANY : Strong.Policy.AS_IS;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OpaqueOperator that && shape.equals(that.shape);
  }

  @Override
  public int hashCode() {
    return getName().hashCode();
  }

  /**
   * Calcite sometimes tells calls apart by their text, so unequal operators should have unequal
   * names.
   */
  private static String nameOf(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return literal.type().catalogString() + " " + literal.value();
    }
    if (expression instanceof Expression.Invoke call) {
      return call.operation().name() + " " + call.type().catalogString();
    }
    return expression.getClass().getSimpleName();
  }
}
