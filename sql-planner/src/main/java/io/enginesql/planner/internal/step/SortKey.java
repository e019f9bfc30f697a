package io.enginesql.planner.internal.step;

import io.enginesql.udf.spi.Expression;
import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;

/** One key of an ordering. */
public record SortKey(Expression value, boolean descending, boolean nullsFirst)
    implements Serializable {
  public static SortKey ascending(Expression value) {
    return new SortKey(value, false, true);
  }

  public static List<SortKey> mapAll(List<SortKey> keys, UnaryOperator<Expression> rewrite) {
    return keys.stream()
        .map(key -> new SortKey(rewrite.apply(key.value), key.descending, key.nullsFirst))
        .toList();
  }

  public static List<Expression> values(List<SortKey> keys) {
    return keys.stream().map(SortKey::value).toList();
  }
}
