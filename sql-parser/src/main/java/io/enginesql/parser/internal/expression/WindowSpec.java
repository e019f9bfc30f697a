package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A window, or with {@code name} a reference to one in the WINDOW clause. */
public final class WindowSpec extends SyntaxNode {
  /** Where a frame starts or ends. */
  public enum BoundKind {
    UNBOUNDED_PRECEDING,
    PRECEDING,
    CURRENT_ROW,
    FOLLOWING,
    UNBOUNDED_FOLLOWING
  }

  /** One end of a frame. Only PRECEDING and FOLLOWING have an offset. */
  public record Bound(BoundKind kind, @Nullable ExpressionNode offset) {}

  /** A frame of ROWS, or else of RANGE. */
  public record Frame(boolean rows, Bound start, Bound end) {}

  public final @Nullable String name;
  public final List<ExpressionNode> partitionBy;
  public final List<SortItem> orderBy;
  public final @Nullable Frame frame;

  public WindowSpec(
      @Nullable String name,
      List<ExpressionNode> partitionBy,
      List<SortItem> orderBy,
      @Nullable Frame frame,
      @Nullable Position position) {
    super(position);
    this.name = name;
    this.partitionBy = List.copyOf(partitionBy);
    this.orderBy = List.copyOf(orderBy);
    this.frame = frame;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(partitionBy, orderBy);
  }
}
