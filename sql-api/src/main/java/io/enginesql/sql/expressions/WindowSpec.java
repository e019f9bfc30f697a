package io.enginesql.sql.expressions;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.expression.WindowSpec.Bound;
import io.enginesql.parser.internal.expression.WindowSpec.BoundKind;
import io.enginesql.parser.internal.expression.WindowSpec.Frame;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.sql.Column;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.column.ColumnNames;
import io.enginesql.sql.internal.column.Columns;
import io.enginesql.sql.internal.column.WindowBase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows that a window function sees: their partition, their order and a frame. Immutable. */
public final class WindowSpec extends WindowBase {
  WindowSpec(List<ExpressionNode> partitionBy, List<SortItem> orderBy, @Nullable Frame frame) {
    super(partitionBy, orderBy, frame);
  }

  /** The window over the rows that have the same values here. */
  public WindowSpec partitionBy(String columnName, String... more) {
    return new WindowSpec(
        ColumnNames.nodes(columnName, more),
        Columns.window(this).orderBy,
        Columns.window(this).frame);
  }

  /** The window over the rows that have the same values here. */
  public WindowSpec partitionBy(Column... columns) {
    return new WindowSpec(
        Columns.nodes(columns), Columns.window(this).orderBy, Columns.window(this).frame);
  }

  /** The window with its rows in this order. */
  public WindowSpec orderBy(String columnName, String... more) {
    return ordered(ColumnNames.nodes(columnName, more));
  }

  /** The window with its rows in this order. */
  public WindowSpec orderBy(Column... columns) {
    return ordered(Columns.nodes(columns));
  }

  /** A frame of rows, counted from the current one. Negative numbers lie before it. */
  public WindowSpec rowsBetween(long start, long end) {
    return framed(true, start, end);
  }

  /** A frame of the rows whose ordering value is within these distances of the current one's. */
  public WindowSpec rangeBetween(long start, long end) {
    return framed(false, start, end);
  }

  private WindowSpec ordered(List<ExpressionNode> keys) {
    return new WindowSpec(
        Columns.window(this).partitionBy,
        Lists.map(keys, SortItem::of),
        Columns.window(this).frame);
  }

  private WindowSpec framed(boolean rows, long start, long end) {
    return new WindowSpec(
        Columns.window(this).partitionBy,
        Columns.window(this).orderBy,
        new Frame(rows, bound(start), bound(end)));
  }

  private static Bound bound(long offset) {
    if (offset == Window.unboundedPreceding()) {
      return new Bound(BoundKind.UNBOUNDED_PRECEDING, null);
    } else if (offset == Window.unboundedFollowing()) {
      return new Bound(BoundKind.UNBOUNDED_FOLLOWING, null);
    } else if (offset == Window.currentRow()) {
      return new Bound(BoundKind.CURRENT_ROW, null);
    }
    long distance = Math.abs(offset);
    return new Bound(
        offset < 0 ? BoundKind.PRECEDING : BoundKind.FOLLOWING,
        distance > Integer.MAX_VALUE ? Calls.literal(distance) : Calls.literal((int) distance));
  }
}
