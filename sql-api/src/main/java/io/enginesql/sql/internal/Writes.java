package io.enginesql.sql.internal;

import io.enginesql.connector.TableProvider;
import io.enginesql.connector.TaskWriter;
import io.enginesql.connector.WriteRequest;
import io.enginesql.planner.binder.bound.BoundQuery;

/** Runs a query into a provider's write, which then happens whole or not at all. */
public final class Writes {
  private Writes() {}

  public static void write(
      SessionState session, BoundQuery query, TableProvider provider, WriteRequest request) {
    QueryRun run = new QueryRun(session, query);
    provider
        .beginWrite(request)
        .ifPresent(
            write -> {
              boolean committed = false;
              try {
                TaskWriter.Factory writers = write.writers();
                write.commit(
                    (write.needsSingleTask() ? run.inOnePartition() : run)
                        .run(
                            (batches, task) -> {
                              try (TaskWriter writer = writers.open(task.partitionId())) {
                                batches.forEachRemaining(writer::write);
                                return writer.finish();
                              }
                            }));
                committed = true;
              } finally {
                if (!committed) {
                  write.abort();
                }
                session.cache().written(request);
              }
            });
  }
}
