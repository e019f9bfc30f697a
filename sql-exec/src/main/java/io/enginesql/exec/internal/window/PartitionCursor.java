package io.enginesql.exec.internal.window;

import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.function.internal.eval.Projector;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** Moves forward through a partition on disk, holding some expressions of one block of its rows. */
final class PartitionCursor {
  private final Iterator<Batch> blocks;
  private final Projector projector;
  private final TaskScope scope;
  private FlatVector[] columns = new FlatVector[0];
  private int block = -1;
  private long start;
  private long end;

  PartitionCursor(Iterable<Batch> partition, List<Expression> expressions, TaskScope scope) {
    this.blocks = Batches.lazily(partition::iterator);
    this.projector = new Projector(expressions, scope.context());
    this.scope = scope;
  }

  /** Goes on to the block that holds a position, and gives the row that it is there. */
  int seek(long position) {
    while (position >= end) {
      scope.task().checkCancelled();
      Batch next = blocks.next();
      block++;
      start = end;
      end += next.size();
      if (position < end) {
        columns =
            Arrays.stream(projector.project(next).columns())
                .map(Vector::flatten)
                .toArray(FlatVector[]::new);
      }
    }
    return (int) (position - start);
  }

  FlatVector[] columns() {
    return columns;
  }

  int block() {
    return block;
  }

  long start() {
    return start;
  }

  long end() {
    return end;
  }
}
