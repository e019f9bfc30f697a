package io.enginesql.exec.flow;

import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Lookahead;
import java.io.Serializable;
import java.util.Iterator;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;

/**
 * Counts the rows that an operator yields and the time that it takes, apart from the time of its
 * inputs.
 */
public final class Meter implements Serializable {
  private static final long serialVersionUID = 1L;
  // The time that this thread has put down to any meter, by which an outer one learns what to leave
  // out.
  private static final ThreadLocal<long[]> ACCOUNTED = ThreadLocal.withInitial(() -> new long[1]);

  private final LongAdder rows = new LongAdder();
  private final LongAdder nanos = new LongAdder();

  public long rows() {
    return rows.sum();
  }

  public long nanos() {
    return nanos.sum();
  }

  /** Starts an operator. The stages that it runs meanwhile count as its work too. */
  public Flow watch(Stages stages, Supplier<Flow> start) {
    Meter outer = stages.chargeTo(this);
    try {
      return time(start)
          .then(
              "meter",
              (input, scope) ->
                  Iterators.map(
                      timed(input),
                      batch -> {
                        rows.add(batch.size());
                        return batch;
                      }));
    } finally {
      stages.chargeTo(outer);
    }
  }

  <T> Iterator<T> timed(Iterator<T> input) {
    return new Lookahead<>() {
      @Override
      protected boolean advance() {
        return time(() -> input.hasNext() && found(input.next()));
      }
    };
  }

  <T> T time(Supplier<T> work) {
    long[] accounted = ACCOUNTED.get();
    long before = System.nanoTime() - accounted[0];
    T result = work.get();
    long own = System.nanoTime() - accounted[0] - before;
    accounted[0] += own;
    nanos.add(own);
    return result;
  }

  /** Waits for tasks, which count their time themselves. */
  static <T> T await(Supplier<T> job) {
    return new Meter().time(job);
  }
}
