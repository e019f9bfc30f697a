package io.enginesql.planner;

import io.enginesql.core.AnalysisException;
import io.enginesql.planner.rel.Rels;
import io.enginesql.planner.rel.ScalarSubquery;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expressions;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.calcite.rel.RelNode;

/**
 * Refuses a plan that is too large to optimize. Each use of a view or a common table expression is
 * planned by itself, so a short text can stand for a vast tree.
 */
final class PlanSize {
  private static final int MOST_OPERATORS = 50_000;

  private final Map<RelNode, Integer> sizes = new IdentityHashMap<>();

  private PlanSize() {}

  static void check(RelNode plan) {
    new PlanSize().of(plan);
  }

  private int of(RelNode node) {
    Integer known = sizes.get(node);
    if (known != null) {
      return known;
    }
    List<RelNode> parts = new ArrayList<>(node.getInputs());
    for (Expression expression : Rels.ownExpressions(node)) {
      Expressions.forEach(
          expression,
          part -> {
            if (part instanceof Expression.Placeholder placeholder
                && placeholder.payload() instanceof ScalarSubquery subquery) {
              parts.add(subquery.query());
            }
          });
    }
    int size = 1;
    for (RelNode part : parts) {
      size += of(part);
      if (size > MOST_OPERATORS) {
        throw new AnalysisException(
            "QUERY_TOO_COMPLEX",
            "With each use of a view or WITH query written out, the query has more than "
                + MOST_OPERATORS
                + " operators. Store a part that is used many times in a table.");
      }
    }
    sizes.put(node, size);
    return size;
  }
}
