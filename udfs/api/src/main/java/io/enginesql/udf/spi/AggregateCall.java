package io.enginesql.udf.spi;

import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An aggregation applied to arguments.
 *
 * @param filter the rows to count in; TRUE for all
 */
public record AggregateCall(
    Aggregation function, List<Expression> arguments, boolean distinct, Expression filter)
    implements Serializable {
  public AggregateCall(Aggregation function, List<Expression> arguments) {
    this(function, arguments, false, Expression.TRUE);
  }

  public AggregateCall mapExpressions(UnaryOperator<Expression> rewrite) {
    return new AggregateCall(
        function, arguments.stream().map(rewrite).toList(), distinct, rewrite.apply(filter));
  }
}
