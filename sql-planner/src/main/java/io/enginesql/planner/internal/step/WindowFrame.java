package io.enginesql.planner.internal.step;

import io.enginesql.udf.spi.Expression;
import java.io.Serializable;
import java.util.function.UnaryOperator;

/**
 * The rows of its partition that a window function sees from the current row, both bounds included.
 */
public record WindowFrame(Bound start, Bound end) implements Serializable {
  public static final WindowFrame WHOLE_PARTITION =
      new WindowFrame(new Unbounded(), new Unbounded());

  /** The default under ORDER BY: all rows up to the last peer of the current one. */
  public static final WindowFrame UP_TO_PEERS = new WindowFrame(new Unbounded(), new Peers());

  /** One end of a frame. */
  public sealed interface Bound extends Serializable {}

  /** The partition's first or last row. */
  public record Unbounded() implements Bound {}

  /** ROWS: this many rows after the current one, or before it if negative. */
  public record Offset(long rows) implements Bound {}

  /** RANGE CURRENT ROW: the first or last row that sorts equal to the current one. */
  public record Peers() implements Bound {}

  /**
   * RANGE with a distance: where the only sort key reaches this value, such as {@code key - 5}, of
   * the key's type.
   */
  public record KeyValue(Expression value) implements Bound {}

  public WindowFrame mapExpressions(UnaryOperator<Expression> rewrite) {
    return new WindowFrame(map(start, rewrite), map(end, rewrite));
  }

  private static Bound map(Bound bound, UnaryOperator<Expression> rewrite) {
    return bound instanceof KeyValue key ? new KeyValue(rewrite.apply(key.value())) : bound;
  }
}
