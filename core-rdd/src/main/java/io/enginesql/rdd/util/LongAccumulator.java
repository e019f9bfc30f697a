package io.enginesql.rdd.util;

/** The sum, count and mean of whole numbers. */
public class LongAccumulator extends AccumulatorV2<Long, Long> {
  private static final long serialVersionUID = 1L;

  private long sum;
  private long count;

  @Override
  public boolean isZero() {
    return count == 0 && sum == 0;
  }

  @Override
  public LongAccumulator copy() {
    LongAccumulator copy = new LongAccumulator();
    copy.merge(this);
    return copy;
  }

  @Override
  public void reset() {
    sum = 0;
    count = 0;
  }

  @Override
  public void add(Long value) {
    add(value.longValue());
  }

  public void add(long value) {
    sum += value;
    count++;
  }

  @Override
  public void merge(AccumulatorV2<Long, Long> other) {
    LongAccumulator that = (LongAccumulator) other;
    sum += that.sum;
    count += that.count;
  }

  @Override
  public Long value() {
    return sum;
  }

  public long sum() {
    return sum;
  }

  public long count() {
    return count;
  }

  public double avg() {
    return (double) sum / count;
  }
}
