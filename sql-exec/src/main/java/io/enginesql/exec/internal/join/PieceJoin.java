package io.enginesql.exec.internal.join;

import io.enginesql.exec.internal.flow.BatchCodec;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.vector.Batch;
import io.enginesql.vector.internal.BatchSize;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Joins one piece of the left rows to the right rows that can match them. If those do not fit in
 * memory, as when one key is very common or there is no key, they are taken a part at a time, and
 * the left rows are read again for each part.
 */
final class PieceJoin {
  private static final int TABLE_BYTES_PER_ROW_BYTE = 4;
  private static final long LARGEST_PART_BYTES = 1L << 30;

  private final JoinSpecification join;
  private final Supplier<Iterator<Batch>> left;
  private final Iterator<Batch> right;
  private final TaskScope scope;
  private final Reservation memory;
  private final LeftVerdicts verdicts = new LeftVerdicts();
  private Iterator<Batch> output = Collections.emptyIterator();
  private boolean started;

  /** Each iterator that {@code left} gives must have the same rows in the same order. */
  PieceJoin(
      JoinSpecification join,
      Supplier<Iterator<Batch>> left,
      Iterator<Batch> right,
      TaskScope scope) {
    this.join = join;
    this.left = left;
    this.right = right;
    this.scope = scope;
    this.memory = scope.task().reserve();
  }

  @Nullable Batch next() {
    while (!output.hasNext()) {
      output = Collections.emptyIterator();
      memory.close();
      if (started && !right.hasNext()) {
        return null;
      }
      started = true;
      JoinTable table = nextPart();
      verdicts.startPart(!right.hasNext());
      output = new Prober(join, table, verdicts, scope).join(left.get());
    }
    return output.next();
  }

  private JoinTable nextPart() {
    List<Batch> part = new ArrayList<>();
    long bytes = 0;
    long rows = 0;
    while (right.hasNext()
        && bytes < LARGEST_PART_BYTES
        && (memory.tryResize(bytes * TABLE_BYTES_PER_ROW_BYTE)
            || (rows < scope.batchRows() && bytes < BatchSize.MOST_BYTES))) {
      Batch batch = right.next();
      part.add(batch);
      bytes += new BatchCodec(join.rightTypes()).sizeInBytes(batch);
      rows += batch.size();
    }
    return JoinTable.build(join, part, scope.context().queryStartMicros());
  }
}
