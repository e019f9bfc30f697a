package io.enginesql.sql.internal.column;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.OperatorCall;
import io.enginesql.parser.internal.expression.Over;
import io.enginesql.parser.internal.expression.WindowSpec;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.sql.Column;
import io.enginesql.sql.Encoder;
import io.enginesql.sql.TypedColumn;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Converts between Columns and their nodes. An argument of the type Object is a Column or a
 * constant.
 */
public final class Columns {
  private Columns() {}

  public static ExpressionNode node(ColumnBase column) {
    return column.node;
  }

  public static List<ExpressionNode> nodes(ColumnBase[] columns) {
    return ColumnList.expand(Stream.of(columns).map(Columns::node).toList());
  }

  public static List<ExpressionNode> nodes(ColumnBase first, ColumnBase[] more) {
    return Lists.concat(ColumnList.expand(List.of(first.node)), nodes(more));
  }

  public static WindowSpec window(WindowBase window) {
    return window.node;
  }

  public static Column over(ExpressionNode function, WindowBase window) {
    return of(new Over(function, window.node, null));
  }

  public static Column of(ExpressionNode node) {
    return new OfNode(node);
  }

  public static Column call(String function, @Nullable Object... arguments) {
    return call(function, FunctionCall.Modifiers.NONE, arguments);
  }

  public static Column call(
      String function, FunctionCall.Modifiers modifiers, @Nullable Object[] arguments) {
    return of(Calls.function(List.of(function), modifiers, operands(arguments)));
  }

  public static Column operator(String operator, @Nullable Object... operands) {
    return of(new OperatorCall(operator, operands(operands), null));
  }

  /** The first argument and then the others, as one array. */
  public static Object[] join(Object first, Object[] more) {
    return Stream.concat(Stream.of(first), Stream.of(more)).toArray();
  }

  public static Object[] named(String first, String[] more) {
    return ColumnNames.nodes(first, more).stream().map(Columns::of).toArray();
  }

  private static List<ExpressionNode> operands(@Nullable Object[] arguments) {
    return Arrays.stream(arguments).map(Calls::literal).toList();
  }

  public static <T, U> TypedColumn<T, U> typed(ExpressionNode node, Encoder<U> encoder) {
    return new TypedColumn<>(node, encoder) {};
  }

  private static final class OfNode extends Column {
    OfNode(ExpressionNode node) {
      super(node);
    }
  }
}
