package io.enginesql.exec.internal.flow;

import io.enginesql.rdd.internal.api.Accumulators;
import io.enginesql.rdd.internal.backend.Figures;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Lookahead;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.memory.Usage;
import io.enginesql.rdd.util.AccumulatorV2;
import io.enginesql.vector.Batch;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * Counts what an operator does, apart from what its inputs do. Tasks that were serialized add to
 * copies, which are merged as any accumulator's are; the others all add to this one.
 */
public final class Meter extends AccumulatorV2<Figures, Figures> {
  private static final long serialVersionUID = 1L;

  // The time that this thread has put down to any meter, by which an outer one learns what to leave
  // out.
  private static final ThreadLocal<long[]> ACCOUNTED = ThreadLocal.withInitial(() -> new long[1]);

  private Figures figures = Figures.NONE;

  private Meter() {}

  public static Meter registered() {
    Meter meter = new Meter();
    Accumulators.register(meter, null);
    return meter;
  }

  @Override
  public synchronized Figures value() {
    return figures;
  }

  @Override
  public synchronized void add(Figures more) {
    figures = figures.plus(more);
  }

  @Override
  public void merge(AccumulatorV2<Figures, Figures> other) {
    add(other.value());
  }

  @Override
  public boolean isZero() {
    return value().equals(Figures.NONE);
  }

  @Override
  public Meter copy() {
    Meter copy = new Meter();
    copy.add(value());
    return copy;
  }

  @Override
  public synchronized void reset() {
    figures = Figures.NONE;
  }

  /** Starts an operator. The stages that it runs meanwhile count as its work too. */
  public Flow watch(Stages stages, Supplier<Flow> start) {
    Meter outer = stages.chargeTo(this);
    try {
      Flow flow = new Tally().time(start);
      Node<Batch> node = flow.node();
      // Without a label, it is no step of its stage.
      return Flow.of(
              "",
              flow.types(),
              flow.query(),
              flow.partitions(),
              List.of(Dependency.oneToOne(node)),
              (partition, scope) ->
                  measure(() -> node.iterator(partition, scope.task()), Batch::size))
          .holding(flow.releases());
    } finally {
      stages.chargeTo(outer);
    }
  }

  /** Counts the work of opening and of reading one partition. */
  <T> Iterator<T> measure(Supplier<Iterator<T>> open, ToLongFunction<T> rows) {
    Tally tally = new Tally();
    Iterator<T> input = tally.time(open);
    return Iterators.map(
        new Lookahead<T>() {
          @Override
          protected boolean advance() {
            return tally.time(() -> input.hasNext() && found(input.next()));
          }
        },
        element -> {
          add(new Figures(rows.applyAsLong(element), 0, 0, 0, 0));
          return element;
        });
  }

  /** Waits for tasks, which count their time themselves. */
  static <T> T await(Supplier<T> job) {
    return new Meter().new Tally().time(job);
  }

  /** The operator's part in one task. */
  private final class Tally extends Usage {
    private long held;
    private long peak;

    <T> T time(Supplier<T> work) {
      long[] accounted = ACCOUNTED.get();
      long before = System.nanoTime() - accounted[0];
      Usage outer = Usage.enter(this);
      try {
        return work.get();
      } finally {
        Usage.enter(outer);
        long own = System.nanoTime() - accounted[0] - before;
        accounted[0] += own;
        add(new Figures(0, own, 0, 0, 0));
      }
    }

    @Override
    protected synchronized void reserved(long change) {
      held += change;
      if (held > peak) {
        peak = held;
        add(new Figures(0, 0, peak, 0, 0));
      }
    }

    @Override
    protected void spilled(long bytes) {
      add(new Figures(0, 0, 0, bytes, 0));
    }
  }
}
