package io.enginesql.planner.internal.rel;

import io.enginesql.core.internal.Lists;
import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.types.DataType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.And;
import io.enginesql.udf.spi.Expression.Column;
import io.enginesql.udf.spi.Expression.Compare;
import io.enginesql.udf.spi.Expression.IsNull;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.Expression.Not;
import io.enginesql.udf.spi.Expression.Or;
import java.util.List;
import org.apache.calcite.rel.type.RelDataType;
import org.apache.calcite.rex.RexBuilder;
import org.apache.calcite.rex.RexCall;
import org.apache.calcite.rex.RexInputRef;
import org.apache.calcite.rex.RexLiteral;
import org.apache.calcite.rex.RexNode;
import org.apache.calcite.rex.RexUtil;
import org.apache.calcite.sql.SqlOperator;
import org.apache.calcite.sql.fun.SqlStdOperatorTable;

/**
 * Converts expressions over column positions to Calcite's and back. Only logic and comparisons use
 * its operators.
 */
public final class Rex {
  public static final RexBuilder BUILDER = new RexBuilder(RelTypes.FACTORY);

  private Rex() {}

  public static RexNode of(Expression expression) {
    // Every rewrite converts expressions, one way or the other.
    Cancellation.check();
    RelDataType type = RelTypes.of(expression.type());
    if (expression instanceof Column column) {
      return new RexInputRef(column.index(), type);
    }
    if (expression instanceof Not not && not.operand() instanceof IsNull test) {
      return BUILDER.makeCall(type, SqlStdOperatorTable.IS_NOT_NULL, List.of(of(test.operand())));
    }
    List<RexNode> operands = Lists.map(expression.children(), Rex::of);
    SqlOperator operator = operator(expression);
    return BUILDER.makeCall(type, operator, RexUtil.flatten(operands, operator));
  }

  /** Like {@link #of}, but TRUE is the literal that Calcite's rules recognize. */
  public static RexNode condition(Expression condition) {
    return Expression.TRUE.equals(condition) ? BUILDER.makeLiteral(true) : of(condition);
  }

  public static Expression toExpression(RexNode node) {
    DataType type = RelTypes.toDataType(node.getType());
    if (node instanceof RexInputRef column) {
      return new Column(column.getIndex(), type, true);
    }
    if (node instanceof RexLiteral literal) {
      return new Literal(
          type.kind() == TypeKind.BOOLEAN
              ? literal.getValueAs(Boolean.class)
              : literal.getValueAs(Long.class),
          type);
    }
    Cancellation.check();
    RexCall call = (RexCall) node;
    List<Expression> operands = Lists.map(call.getOperands(), Rex::toExpression);
    if (call.getOperator() instanceof OpaqueOperator opaque) {
      return opaque.withOperands(operands);
    }
    Expression first = operands.get(0);
    return switch (call.getKind()) {
      case AND -> new And(operands);
      case OR -> new Or(operands);
      case NOT -> new Not(first);
      case IS_NULL -> new IsNull(first);
      case IS_NOT_NULL -> Expressions.isNotNull(first);
      case EQUALS -> new Compare(Comparison.EQUAL, first, operands.get(1));
      case NOT_EQUALS -> new Compare(Comparison.NOT_EQUAL, first, operands.get(1));
      case LESS_THAN -> new Compare(Comparison.LESS, first, operands.get(1));
      case LESS_THAN_OR_EQUAL -> new Compare(Comparison.LESS_OR_EQUAL, first, operands.get(1));
      case GREATER_THAN -> new Compare(Comparison.GREATER, first, operands.get(1));
      case GREATER_THAN_OR_EQUAL ->
          new Compare(Comparison.GREATER_OR_EQUAL, first, operands.get(1));
      case IS_NOT_DISTINCT_FROM -> new Compare(Comparison.NOT_DISTINCT, first, operands.get(1));
      default -> throw new IllegalStateException("Calcite made a call of its own: " + call);
    };
  }

  private static SqlOperator operator(Expression expression) {
    if (expression instanceof Compare compare) {
      return switch (compare.comparison()) {
        case EQUAL -> SqlStdOperatorTable.EQUALS;
        case NOT_EQUAL -> SqlStdOperatorTable.NOT_EQUALS;
        case LESS -> SqlStdOperatorTable.LESS_THAN;
        case LESS_OR_EQUAL -> SqlStdOperatorTable.LESS_THAN_OR_EQUAL;
        case GREATER -> SqlStdOperatorTable.GREATER_THAN;
        case GREATER_OR_EQUAL -> SqlStdOperatorTable.GREATER_THAN_OR_EQUAL;
        case NOT_DISTINCT -> SqlStdOperatorTable.IS_NOT_DISTINCT_FROM;
      };
    }
    if (expression instanceof And) {
      return SqlStdOperatorTable.AND;
    }
    if (expression instanceof Or) {
      return SqlStdOperatorTable.OR;
    }
    if (expression instanceof Not) {
      return SqlStdOperatorTable.NOT;
    }
    return expression instanceof IsNull
        ? SqlStdOperatorTable.IS_NULL
        : new OpaqueOperator(expression);
  }
}
