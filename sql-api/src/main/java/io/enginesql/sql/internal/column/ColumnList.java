package io.enginesql.sql.internal.column;

import io.enginesql.parser.internal.tree.ExpressionNode;
import java.util.List;
import java.util.stream.Stream;

/** Several columns of one Dataset, such as {@code df.col("*")}, for places that take a list. */
public final class ColumnList extends ExpressionNode {
  private final List<ExpressionNode> columns;

  public ColumnList(List<ExpressionNode> columns) {
    super(null);
    this.columns = columns;
  }

  public static List<ExpressionNode> expand(List<? extends ExpressionNode> nodes) {
    return nodes.stream()
        .flatMap(node -> node instanceof ColumnList list ? list.columns.stream() : Stream.of(node))
        .toList();
  }
}
