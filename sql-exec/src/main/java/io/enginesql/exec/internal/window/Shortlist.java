package io.enginesql.exec.internal.window;

import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.exec.internal.hash.KeyTable;
import io.enginesql.function.internal.eval.Evaluator;
import io.enginesql.function.internal.eval.Projector;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.WideVector;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Drops the rows of one task that enough earlier rows of their window partition precede. It judges
 * by a long made of the first sort key, and gives up if it drops too few rows or runs out of
 * memory.
 */
final class Shortlist {
  private static final long MOST_MARKS = 1 << 20;
  private static final long ROWS_BEFORE_JUDGING = 1 << 17;
  private static final double USELESS_PASS_RATE = 0.8;

  private final int count;
  private final SortKey key;
  private final Evaluator keyValues;
  private final Projector partitionKeys;
  private final Reservation memory;
  private @Nullable KeyTable partitions;

  /** For each partition, a heap of the least marks so far with the greatest of them first. */
  private long[] heaps = new long[0];

  private long rowsIn;
  private long rowsOut;

  Shortlist(Step.Shortlist step, TaskScope scope) {
    count = step.count();
    key = step.window().order().get(0);
    keyValues = scope.context().evaluator(key.value());
    partitionKeys = new Projector(step.window().partitionKeys(), scope.context());
    partitions = new KeyTable(Expressions.types(step.window().partitionKeys()), 0);
    memory = scope.task().reserve();
  }

  Iterator<Batch> filter(Iterator<Batch> input) {
    return Batches.from(
        () -> {
          if (input.hasNext()) {
            return filter(input.next());
          }
          giveUp();
          return null;
        });
  }

  private void giveUp() {
    partitions = null;
    heaps = new long[0];
    memory.close();
  }

  private Batch filter(Batch batch) {
    KeyTable known = partitions;
    if (known == null) {
      return batch;
    }
    int[] numbers = known.insert(partitionKeys.project(batch));
    if (isUseless() || !makeRoom(known)) {
      giveUp();
      return batch;
    }
    FlatVector values = keyValues.evaluate(batch).flatten();
    int[] rows = new int[batch.size()];
    int kept = 0;
    for (int row = 0; row < rows.length; row++) {
      long mark = mark(values, row);
      int heap = numbers[row] * count;
      if (mark <= heaps[heap]) {
        replaceGreatest(heap, mark);
        rows[kept++] = row;
      }
    }
    rowsIn += rows.length;
    rowsOut += kept;
    return batch.filter(rows, kept);
  }

  private boolean isUseless() {
    return rowsIn >= ROWS_BEFORE_JUDGING && rowsOut > USELESS_PASS_RATE * rowsIn;
  }

  private boolean makeRoom(KeyTable known) {
    long needed = (long) known.size() * count;
    long length = needed <= heaps.length ? heaps.length : 2 * needed;
    if (needed > MOST_MARKS || !memory.tryResize(known.retainedBytes() + Long.BYTES * length)) {
      return false;
    }
    int used = heaps.length;
    if (length > used) {
      heaps = Arrays.copyOf(heaps, (int) length);
      Arrays.fill(heaps, used, heaps.length, Long.MAX_VALUE);
    }
    return true;
  }

  private void replaceGreatest(int heap, long mark) {
    int place = 0;
    for (int child = 1; child < count; child = 2 * place + 1) {
      if (child + 1 < count && heaps[heap + child + 1] > heaps[heap + child]) {
        child++;
      }
      if (heaps[heap + child] <= mark) {
        break;
      }
      heaps[heap + place] = heaps[heap + child];
      place = child;
    }
    heaps[heap + place] = mark;
  }

  /** A row with a lesser mark sorts first. Equal marks say nothing. */
  private long mark(FlatVector values, int row) {
    if (values.isNull(row)) {
      return key.nullsFirst() ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
    long ascending = ascendingMark(values, row);
    return key.descending() ? ~ascending : ascending;
  }

  private static long ascendingMark(FlatVector values, int row) {
    if (values instanceof LongVector) {
      return values.getLong(row);
    }
    if (values instanceof DoubleVector) {
      return DoubleVector.orderedBits(values.getDouble(row));
    }
    if (values instanceof WideVector wide) {
      long beyond = wide.high(row) < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
      return wide.fitsLong(row) ? wide.low()[row] : beyond;
    }
    if (values instanceof BytesVector bytes) {
      int length = Math.min(bytes.lengths()[row], Long.BYTES - 1);
      return Long.reverseBytes(Bytes.partialLongAt(bytes.data(), bytes.starts()[row], length))
          >>> 1;
    }
    return 0;
  }
}
