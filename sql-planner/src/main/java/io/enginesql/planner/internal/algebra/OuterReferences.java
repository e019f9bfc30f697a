package io.enginesql.planner.internal.algebra;

import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Placeholder;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.calcite.rel.RelNode;

/**
 * Makes and finds the placeholders for columns of enclosing queries, which exist until
 * decorrelation.
 */
final class OuterReferences {
  private final Map<RelNode, Set<Integer>> known = new IdentityHashMap<>();

  private record Reference(int id) {}

  static Expression to(Expression.Column column) {
    return new Placeholder(new Reference(column.index()), List.of(), column.type(), true);
  }

  /** The id that the expression refers to, or -1 if it is not an outer reference. */
  static int idOf(Expression expression) {
    return expression instanceof Placeholder placeholder
            && placeholder.payload() instanceof Reference reference
        ? reference.id()
        : -1;
  }

  /** The ids that a plan refers to. */
  Set<Integer> in(RelNode node) {
    Set<Integer> ids = known.get(node);
    if (ids == null) {
      Set<Integer> found = new TreeSet<>();
      Rels.ownExpressions(node)
          .forEach(expression -> Expressions.forEach(expression, part -> found.add(idOf(part))));
      found.remove(-1);
      node.getInputs().forEach(input -> found.addAll(in(input)));
      known.put(node, found);
      return found;
    }
    return ids;
  }
}
