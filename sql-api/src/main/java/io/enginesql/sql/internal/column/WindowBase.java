package io.enginesql.sql.internal.column;

import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.expression.WindowSpec;
import io.enginesql.parser.internal.tree.ExpressionNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a WindowSpec holds, kept out of its public names. */
public abstract class WindowBase {
  final WindowSpec node;

  protected WindowBase(
      List<ExpressionNode> partitionBy, List<SortItem> orderBy, WindowSpec.@Nullable Frame frame) {
    this.node = new WindowSpec(null, partitionBy, orderBy, frame, null);
  }
}
