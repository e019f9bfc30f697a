package io.enginesql.function.internal.aggregate.summary;

import io.enginesql.function.internal.aggregate.accumulator.GroupArrays;
import io.enginesql.types.DataType;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Greenwald and Khanna's summary: samples whose ranks are known to within a share of all values.
 */
public final class Quantiles implements Summary {
  private static final int MOST_WAITING = 50_000;
  private static final int SAMPLE_BYTES = 24;

  /**
   * One of the values.
   *
   * @param gap how far its lowest possible rank is above that of the sample before
   * @param doubt how far its highest possible rank is above its lowest
   */
  private record Sample(double value, long gap, long doubt) {}

  private final DataType type;
  private final double error;
  private final Fractions fractions;
  private List<Sample> samples = List.of();
  private long count;
  private double[] waiting = new double[0];
  private int waitingCount;

  public Quantiles(DataType type, double error, Fractions fractions) {
    this.type = type;
    this.error = error;
    this.fractions = fractions;
  }

  @Override
  public void add(FlatVector values, int row) {
    waiting = GroupArrays.ensure(waiting, waitingCount + 1);
    waiting[waitingCount++] = Measures.get(type, values, row);
    if (waitingCount == MOST_WAITING) {
      insertWaiting();
    }
  }

  private void insertWaiting() {
    if (waitingCount == 0) {
      return;
    }
    Arrays.sort(waiting, 0, waitingCount);
    List<Sample> all = new ArrayList<>(samples.size() + waitingCount);
    int next = 0;
    for (int i = 0; i < waitingCount; i++) {
      while (next < samples.size() && Double.compare(samples.get(next).value, waiting[i]) <= 0) {
        all.add(samples.get(next++));
      }
      count++;
      boolean outermost = all.isEmpty() || (next == samples.size() && i == waitingCount - 1);
      all.add(new Sample(waiting[i], 1, outermost ? 0 : allowedDoubt(count)));
    }
    all.addAll(samples.subList(next, samples.size()));
    waitingCount = 0;
    keepEnough(all);
  }

  private long allowedDoubt(long values) {
    return (long) (2 * error * values);
  }

  /** Lets each sample stand for as many of those before it as the error allows. The least stays. */
  private void keepEnough(List<Sample> all) {
    List<Sample> kept = new ArrayList<>();
    Sample current = all.get(all.size() - 1);
    for (int i = all.size() - 2; i >= 0; i--) {
      Sample before = all.get(i);
      if (i > 0 && before.gap + current.gap + current.doubt < 2 * error * count) {
        current = new Sample(current.value, current.gap + before.gap, current.doubt);
      } else {
        kept.add(current);
        current = before;
      }
    }
    kept.add(current);
    Collections.reverse(kept);
    samples = kept;
  }

  @Override
  public void merge(ByteBuffer state) {
    insertWaiting();
    long otherCount = state.getLong();
    List<Sample> others = new ArrayList<>();
    while (state.hasRemaining()) {
      others.add(new Sample(state.getDouble(), state.getLong(), state.getLong()));
    }
    if (count == 0) {
      samples = others;
      count = otherCount;
      return;
    }
    List<Sample> all = new ArrayList<>();
    int mine = 0;
    int theirs = 0;
    while (mine < samples.size() && theirs < others.size()) {
      // A sample among those of the other side takes on the doubt about their ranks.
      boolean isMine = Double.compare(samples.get(mine).value, others.get(theirs).value) < 0;
      boolean isAmong = (isMine ? theirs : mine) > 0;
      Sample next = isMine ? samples.get(mine++) : others.get(theirs++);
      all.add(
          new Sample(
              next.value,
              next.gap,
              next.doubt + (isAmong ? allowedDoubt(isMine ? otherCount : count) : 0)));
    }
    all.addAll(samples.subList(mine, samples.size()));
    all.addAll(others.subList(theirs, others.size()));
    count += otherCount;
    keepEnough(all);
  }

  @Override
  public byte[] state() {
    insertWaiting();
    ByteBuffer state =
        ByteBuffer.allocate(Long.BYTES + SAMPLE_BYTES * samples.size()).putLong(count);
    samples.forEach(
        sample -> state.putDouble(sample.value).putLong(sample.gap).putLong(sample.doubt));
    return state.array();
  }

  @Override
  public void appendResult(VectorBuilder out) {
    insertWaiting();
    if (count == 0) {
      out.appendNull();
    } else {
      fractions.append(type, this::valueAt, out);
    }
  }

  private double valueAt(double fraction) {
    if (fraction <= error) {
      return samples.get(0).value;
    }
    long tolerance =
        samples.stream().mapToLong(sample -> sample.gap + sample.doubt).max().orElse(0) / 2;
    long rank = (long) Math.ceil(fraction * count);
    long lowestRank = 0;
    for (int i = 0; i < samples.size() && fraction < 1 - error; i++) {
      Sample sample = samples.get(i);
      lowestRank += sample.gap;
      if (lowestRank + sample.doubt - tolerance <= rank && rank <= lowestRank + tolerance) {
        return sample.value;
      }
    }
    return samples.get(samples.size() - 1).value;
  }

  @Override
  public long retainedBytes() {
    return 8L * waiting.length + 2L * SAMPLE_BYTES * samples.size();
  }
}
