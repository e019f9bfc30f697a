package io.enginesql.planner.internal.binder.bound;

import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * How a query was made from its input. A filter or an ordering may use columns and aggregates that
 * the query below it does not return; that query is then built again, with them.
 */
public interface Derivation {
  BoundQuery input();

  /** The query's rows, under the same ids, and with the extra columns. */
  Relation rebuild(Map<Column, Expression> extras);

  /** A step that passes on all the columns of its input. */
  record Passing(BoundQuery input, Map<Column, Expression> needed, UnaryOperator<Relation> step)
      implements Derivation {
    @Override
    public Relation rebuild(Map<Column, Expression> extras) {
      Map<Column, Expression> all = new LinkedHashMap<>(needed);
      all.putAll(extras);
      return step.apply(input.rowsWith(all));
    }
  }
}
