package io.enginesql.sql.internal.column;

import io.enginesql.parser.expression.Over;
import io.enginesql.parser.expression.SortItem;
import io.enginesql.parser.tree.ExpressionNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a WindowSpec holds, kept out of its public names. */
public abstract class WindowBase {
  protected final io.enginesql.parser.expression.WindowSpec node;

  protected WindowBase(
      List<ExpressionNode> partitionBy,
      List<SortItem> orderBy,
      io.enginesql.parser.expression.WindowSpec.@Nullable Frame frame) {
    this.node =
        new io.enginesql.parser.expression.WindowSpec(null, partitionBy, orderBy, frame, null);
  }

  public static ExpressionNode over(ExpressionNode function, WindowBase window) {
    return new Over(function, window.node, null);
  }
}
