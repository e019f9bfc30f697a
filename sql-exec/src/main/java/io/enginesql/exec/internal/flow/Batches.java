package io.enginesql.exec.internal.flow;

import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Lookahead;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Selections;
import io.enginesql.vector.internal.Apart;
import io.enginesql.vector.internal.BatchSize;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Iterators over batches. */
public final class Batches {
  private Batches() {}

  /** Calls the source until it gives null, and leaves out empty batches. */
  public static Iterator<Batch> from(Supplier<@Nullable Batch> source) {
    return new Lookahead<>() {
      @Override
      protected boolean advance() {
        return Apart.get(this::findBatch);
      }

      private boolean findBatch() {
        for (Batch batch = source.get(); batch != null; batch = source.get()) {
          if (batch.size() > 0) {
            return found(batch);
          }
        }
        return false;
      }
    };
  }

  public static Iterator<Batch> map(Iterator<Batch> input, UnaryOperator<Batch> function) {
    return from(() -> input.hasNext() ? function.apply(input.next()) : null);
  }

  public static Iterator<Batch> flatMap(
      Iterator<Batch> input, Function<Batch, Iterator<Batch>> function) {
    return Iterators.flatMap(input, function::apply);
  }

  /** Puts off making the iterator until it is first asked for a batch. */
  public static Iterator<Batch> lazily(Supplier<Iterator<Batch>> source) {
    return Iterators.flatMap(Iterators.single(source), Supplier::get);
  }

  /** Gives the memory back after the last batch, rather than when the task ends. */
  public static Iterator<Batch> releasing(Iterator<Batch> input, Reservation memory) {
    return from(
        () -> {
          if (input.hasNext()) {
            return input.next();
          }
          memory.close();
          return null;
        });
  }

  /** Makes a batch of each run of at most {@code batchRows} of the numbers below {@code total}. */
  public static Iterator<Batch> inRuns(int total, TaskScope scope, Function<int[], Batch> make) {
    int[] start = {0};
    return bounded(
        from(
            () -> {
              scope.task().checkCancelled();
              int count = Math.min(scope.batchRows(), total - start[0]);
              start[0] += count;
              return count == 0 ? null : make.apply(Selections.range(start[0] - count, count));
            }));
  }

  /** Cuts the batches whose values are too large to copy at once. */
  public static Iterator<Batch> bounded(Iterator<Batch> input) {
    return flatMap(
        input,
        batch -> {
          int rows = BatchSize.rowsThatFit(batch);
          if (rows == batch.size()) {
            return Iterators.single(batch);
          }
          return IntStream.iterate(0, start -> start < batch.size(), start -> start + rows)
              .mapToObj(start -> batch.slice(start, Math.min(rows, batch.size() - start)))
              .iterator();
        });
  }

  /** Cuts a batch that may be too large. */
  public static Iterator<Batch> split(Batch batch, TaskScope scope) {
    return inRuns(batch.size(), scope, rows -> batch.filter(rows, rows.length));
  }

  public static long rowCount(List<Batch> batches) {
    return batches.stream().mapToLong(Batch::size).sum();
  }
}
