package io.enginesql.sql.internal.column;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.Literals;
import io.enginesql.parser.internal.expression.CaseWhen;
import io.enginesql.parser.internal.expression.CastNode;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.SimpleLiteral;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.binder.bound.BoundValue;
import io.enginesql.planner.internal.binder.bound.RoutineCall;
import io.enginesql.sql.internal.encoder.JavaLiterals;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the nodes of calls and constants. */
public final class Calls {
  private Calls() {}

  public static ExpressionNode function(String name, List<? extends ExpressionNode> arguments) {
    return function(List.of(name), FunctionCall.Modifiers.NONE, arguments);
  }

  public static ExpressionNode function(
      List<String> name,
      FunctionCall.Modifiers modifiers,
      List<? extends ExpressionNode> arguments) {
    return new FunctionCall(name, ColumnList.expand(arguments), modifiers, null);
  }

  public static ExpressionNode routine(
      FunctionDeclaration function, List<ExpressionNode> arguments) {
    return new RoutineCall(function, (FunctionCall) function(function.name(), arguments));
  }

  /** The node of a Column, or else a constant. */
  public static ExpressionNode literal(@Nullable Object value) {
    if (value instanceof ColumnBase column) {
      return column.node;
    }
    Expression.Literal constant = JavaLiterals.of(value);
    return new BoundValue(constant, Literals.text(constant, SqlSettings.DEFAULTS));
  }

  public static ExpressionNode nullOf(DataType type) {
    return new BoundValue(Expression.Literal.nullOf(type), "NULL");
  }

  public static ExpressionNode cast(ExpressionNode value, DataType type) {
    return new CastNode(value, type, false, null);
  }

  public static ExpressionNode ifElse(
      ExpressionNode condition, ExpressionNode whenTrue, ExpressionNode otherwise) {
    return new CaseWhen(List.of(condition), List.of(whenTrue), otherwise, null);
  }

  /** Constants as a map, which is how SQL passes options. */
  public static ExpressionNode options(Map<String, String> options) {
    return function(
        "map",
        options.entrySet().stream()
            .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
            .map(Calls::literal)
            .toList());
  }

  /** A number as the parser gives it, for places where only that counts, such as hints. */
  public static ExpressionNode integer(int value) {
    return new SimpleLiteral(SimpleLiteral.Kind.NUMBER, Integer.toString(value), null);
  }

  /**
   * Whether the node is a call of a time window, which the binder looks for among a query's keys.
   */
  public static boolean isWindow(ExpressionNode node) {
    return node instanceof FunctionCall call && call.name.get(0).endsWith("window");
  }
}
