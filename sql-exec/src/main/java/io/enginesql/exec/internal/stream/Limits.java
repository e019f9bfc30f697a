package io.enginesql.exec.internal.stream;

import io.enginesql.exec.internal.flow.BatchOperator;
import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.Exchange;
import io.enginesql.exec.internal.flow.Flow;
import io.enginesql.exec.internal.flow.Stages;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Selections;
import io.enginesql.vector.internal.BatchSize;
import java.util.ArrayList;
import java.util.List;

/** Runs LIMIT and OFFSET from the driver, reading no more partitions than it takes. */
public final class Limits {
  private static final long MOST_ROWS_THROUGH_DRIVER = 100_000;
  private static final int WAVE_GROWTH = 4;

  private Limits() {}

  public static Flow run(Stages stages, Flow input, Step.Limit limit) {
    Flow candidates = input;
    if (input.partitions() > 1) {
      Flow ofEach = input.then("limit", range(0, limit.end()));
      candidates =
          limit.end() <= MOST_ROWS_THROUGH_DRIVER
              ? firstPartitions(stages, ofEach, limit.end())
              : stages.gather(ofEach);
    }
    return candidates.then("limit", range(limit.offset(), limit.end()));
  }

  private static Flow firstPartitions(Stages stages, Flow input, long wanted) {
    List<Batch> found = new ArrayList<>();
    long bytes = 0;
    int start = 0;
    for (long wave = 1;
        start < input.partitions() && Batches.rowCount(found) < wanted;
        wave *= WAVE_GROWTH) {
      int count = (int) Math.min(wave, input.partitions() - start);
      Exchange rows =
          stages.materialize(input.borrowed().regroup(Selections.range(start, count + 1)));
      bytes += rows.totalBytes();
      if (bytes > Math.max(stages.partitionBytes(), BatchSize.MOST_BYTES)) {
        // Too large for the driver, so they stay in a shuffle, which can spill.
        rows.release();
        return stages.gather(input);
      }
      found.addAll(stages.collect(rows));
      rows.release();
      start += count;
    }
    input.release();
    return Flow.local(input.types(), input.query(), found);
  }

  /** The rows of each partition from {@code start} up to but not including {@code end}. */
  public static BatchOperator range(long start, long end) {
    return (input, scope) -> {
      long[] seen = {0};
      return Batches.from(
          () -> {
            if (seen[0] >= end || !input.hasNext()) {
              return null;
            }
            Batch batch = input.next();
            int from = (int) Math.min(batch.size(), Math.max(0, start - seen[0]));
            int to = (int) Math.min(batch.size(), end - seen[0]);
            seen[0] += batch.size();
            return batch.slice(from, to - from);
          });
    };
  }
}
