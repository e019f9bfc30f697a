package io.enginesql.rdd.internal.node;

import io.enginesql.rdd.internal.collect.Lookahead;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;

/** Evenly spaced numbers, made as they are read. */
public final class RangeNode extends Node<Long> {
  private static final long serialVersionUID = 1L;

  private final long start;
  private final long step;
  private final BigInteger count;
  private final int sliceCount;

  public RangeNode(long start, long end, long step, int sliceCount) {
    super(List.of());
    if (step == 0) {
      throw new IllegalArgumentException("The step of a range cannot be 0.");
    }
    this.start = start;
    this.step = step;
    this.sliceCount = sliceCount;
    BigDecimal span = BigDecimal.valueOf(end).subtract(BigDecimal.valueOf(start));
    BigDecimal steps = span.divide(BigDecimal.valueOf(step), RoundingMode.CEILING);
    count = steps.toBigInteger().max(BigInteger.ZERO);
  }

  private long firstIndex(int slice) {
    return count
        .multiply(BigInteger.valueOf(slice))
        .divide(BigInteger.valueOf(sliceCount))
        .longValue();
  }

  @Override
  protected int countPartitions() {
    return sliceCount;
  }

  @Override
  protected Iterator<Long> compute(int partition, Task task) {
    long end = firstIndex(partition + 1);
    return new Lookahead<>() {
      private long index = firstIndex(partition);

      @Override
      protected boolean advance() {
        task.checkCancelled();
        return index != end && found(start + step * index++);
      }
    };
  }

  @Override
  public String label() {
    return "range";
  }
}
