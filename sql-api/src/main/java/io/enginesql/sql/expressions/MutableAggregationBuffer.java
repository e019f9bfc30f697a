package io.enginesql.sql.expressions;

import io.enginesql.core.Row;
import org.jspecify.annotations.Nullable;

/** The state of one group of a {@link UserDefinedAggregateFunction}. */
public abstract class MutableAggregationBuffer implements Row {
  private static final long serialVersionUID = 1;

  /** Sets a field. */
  public abstract void update(int index, @Nullable Object value);
}
