package io.enginesql.sql.internal.run;

import io.enginesql.connector.TableProvider;
import io.enginesql.connector.TaskWriter;
import io.enginesql.connector.WriteRequest;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.sql.internal.SessionState;
import java.util.List;

/** Runs a query into a provider's write, which then happens whole or not at all. */
public final class Writes {
  private static final ThreadLocal<long[]> COMMITTED_ROWS =
      ThreadLocal.withInitial(() -> new long[1]);

  private Writes() {}

  /** A running total for the calling thread: what it grows by over a statement is its count. */
  public static long committedRows() {
    return COMMITTED_ROWS.get()[0];
  }

  public static void write(
      SessionState session, BoundQuery query, TableProvider provider, WriteRequest request) {
    QueryRun run = new QueryRun(session, query, "command");
    provider
        .beginWrite(request)
        .ifPresent(
            write -> {
              boolean committed = false;
              try {
                TaskWriter.Factory writers = write.writers();
                List<TaskWriter.Result> results =
                    (write.needsSingleTask() ? run.inOnePartition() : run)
                        .run(
                            (batches, task) -> {
                              try (TaskWriter writer = writers.open(task.partitionId())) {
                                batches.forEachRemaining(writer::write);
                                return writer.finish();
                              }
                            },
                            write::commit);
                committed = true;
                COMMITTED_ROWS.get()[0] +=
                    results.stream().mapToLong(TaskWriter.Result::rows).sum();
              } finally {
                if (!committed) {
                  write.abort();
                }
                session.cache().written(request);
              }
            });
  }
}
