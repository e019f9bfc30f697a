package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code UNPIVOT (valueColumns FOR nameColumn IN (groups))}. */
public final class Unpivot extends RelationNode {
  /** Columns that become one row, and the text that names the row. */
  public record Group(List<ExpressionNode> columns, @Nullable String label) {}

  public final RelationNode input;

  /** Null for all columns that are in no group. */
  public final @Nullable List<ExpressionNode> kept;

  /** Null for a group for each column that is not kept. */
  public final @Nullable List<Group> groups;

  public final String nameColumn;
  public final List<String> valueColumns;
  public final boolean includeNulls;

  public Unpivot(
      RelationNode input,
      @Nullable List<ExpressionNode> kept,
      @Nullable List<Group> groups,
      String nameColumn,
      List<String> valueColumns,
      boolean includeNulls,
      @Nullable Position position) {
    super(position);
    this.input = input;
    this.kept = kept;
    this.groups = groups;
    this.nameColumn = nameColumn;
    this.valueColumns = List.copyOf(valueColumns);
    this.includeNulls = includeNulls;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(input, kept);
  }
}
