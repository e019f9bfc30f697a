package io.enginesql.planner.internal.rel;

import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Aggregation;
import io.enginesql.udf.spi.Expression;
import java.util.List;
import org.apache.calcite.sql.SqlAggFunction;
import org.apache.calcite.sql.SqlFunctionCategory;
import org.apache.calcite.sql.SqlKind;
import org.apache.calcite.sql.type.ReturnTypes;
import org.apache.calcite.util.Optionality;
import org.jspecify.annotations.Nullable;

/**
 * One of our aggregations as Calcite sees it. A filter is its last argument, since Calcite's own
 * cannot be null.
 */
final class OpaqueAggregate extends SqlAggFunction {
  private final Aggregation function;
  private final boolean filtered;

  OpaqueAggregate(Aggregation function, boolean filtered) {
    super(
        function.name(),
        null,
        SqlKind.OTHER_FUNCTION,
        ReturnTypes.explicit(RelTypes.of(function.resultType())),
        null,
        null,
        SqlFunctionCategory.USER_DEFINED_FUNCTION,
        false,
        false,
        Optionality.FORBIDDEN);
    this.function = function;
    this.filtered = filtered;
  }

  AggregateCall toCall(List<Expression> arguments, boolean distinct) {
    int count = filtered ? arguments.size() - 1 : arguments.size();
    return new AggregateCall(
        function,
        List.copyOf(arguments.subList(0, count)),
        distinct,
        filtered ? arguments.get(count) : Expression.TRUE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OpaqueAggregate that
        && function.equals(that.function)
        && filtered == that.filtered;
  }

  @Override
  public int hashCode() {
    return function.hashCode();
  }
}
