package io.enginesql.parser.internal.tree;

import io.enginesql.core.error.Position;
import java.util.ArrayList;
import java.util.List;
import org.apache.calcite.sql.SqlCall;
import org.apache.calcite.sql.SqlKind;
import org.apache.calcite.sql.SqlNode;
import org.apache.calcite.sql.SqlOperator;
import org.apache.calcite.sql.SqlSpecialOperator;
import org.apache.calcite.sql.SqlWriter;
import org.apache.calcite.sql.parser.SqlParserPos;
import org.jspecify.annotations.Nullable;

/** An immutable node of a syntax tree. Subclasses hold their parts in typed, final fields. */
public abstract class SyntaxNode extends SqlCall {
  /** Where the node is in the statement, if it came from one. */
  public final @Nullable Position position;

  protected SyntaxNode(@Nullable Position position) {
    super(
        position == null
            ? SqlParserPos.ZERO
            : new SqlParserPos(position.line(), position.column()));
    this.position = position;
  }

  /** The nodes directly below this one. */
  public List<SyntaxNode> children() {
    return List.of();
  }

  /** Collects the nodes among some fields, each of which is a node, null, or a list of these. */
  protected static List<SyntaxNode> nodes(@Nullable Object... fields) {
    List<SyntaxNode> found = new ArrayList<>();
    for (Object field : fields) {
      if (field instanceof SyntaxNode node) {
        found.add(node);
      } else if (field instanceof List<?> list) {
        found.addAll(nodes(list.toArray()));
      }
    }
    return found;
  }

  @Override
  public final SqlOperator getOperator() {
    return new SqlSpecialOperator(getClass().getSimpleName(), SqlKind.OTHER);
  }

  @Override
  public final List<SqlNode> getOperandList() {
    return List.copyOf(children());
  }

  @Override
  public final SqlNode clone(SqlParserPos ignored) {
    return this;
  }

  @Override
  public final void unparse(SqlWriter writer, int leftPrecedence, int rightPrecedence) {
    writer.literal(toString());
  }

  /** An outline of the tree, for debugging. */
  @Override
  public String toString() {
    return getClass().getSimpleName() + children();
  }
}
