package io.enginesql.exec.internal.scan;

import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.eval.DictionarySelector;
import io.enginesql.function.internal.eval.Selector;
import io.enginesql.rdd.broadcast.Broadcast;
import io.enginesql.udf.spi.Expression;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Says that a join further up drops every row whose value in a column is not among some keys.
 * Applying it is optional.
 */
public record RuntimeFilter(int column, Broadcast<KeySet> keys) implements Serializable {
  /** The filters for an input, given which of its columns each output column is, or -1. */
  public static List<RuntimeFilter> through(
      List<RuntimeFilter> filters, IntUnaryOperator inputColumn) {
    return filters.stream()
        .map(filter -> new RuntimeFilter(inputColumn.applyAsInt(filter.column), filter.keys))
        .filter(filter -> filter.column >= 0)
        .toList();
  }

  /** The column whose stored values the expression has, or -1. */
  public static int columnOf(Expression expression) {
    if (expression instanceof Expression.Invoke call
        && Casts.isLossless(call)
        && call.type().kind().isIntegral()
        && call.children().get(0).type().kind().isIntegral()) {
      return columnOf(call.children().get(0));
    }
    return expression instanceof Expression.Column column ? column.index() : -1;
  }

  public Selector selector() {
    return new DictionarySelector(column, keys.value()::select);
  }
}
