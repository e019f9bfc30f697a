package io.enginesql.sql.internal.typed;

import io.enginesql.core.AnalysisException;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.relation.JoinNode;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.sql.internal.column.ColumnNames;
import io.enginesql.sql.internal.frame.Combinations;
import io.enginesql.sql.internal.frame.Frame;
import java.util.List;

/** A join with one column for the whole object of each side, null where a side has no row. */
public final class ObjectJoin {
  private ObjectJoin() {}

  public static Frame of(
      TypedFrame<?> left, TypedFrame<?> right, ExpressionNode condition, String kind) {
    JoinNode.Kind parsed = Combinations.kind(kind);
    if (parsed == JoinNode.Kind.SEMI || parsed == JoinNode.Kind.ANTI) {
      throw new AnalysisException(
          "INVALID_JOIN_TYPE_FOR_JOINWITH",
          "joinWith gives both sides, so it cannot be a " + kind + " join.");
    }
    Frame first = withWhole(left);
    Frame joined =
        new Combinations(first, withWhole(right)).join(condition, List.of(), kind, false);
    return joined.select(
        List.of(
            Alias.of(joined.column(first.width() - 1), "_1"),
            Alias.of(joined.column(joined.width() - 1), "_2")));
  }

  private static Frame withWhole(TypedFrame<?> side) {
    return side.frame().select(List.of(ColumnNames.node("*"), Alias.of(side.whole(), "#whole")));
  }
}
