package io.enginesql.jdbc.internal;

import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.run.Writes;
import java.util.function.Supplier;

/** What a statement gave, and how many rows it wrote to tables and files. */
public record Outcome(Frame result, long rowsWritten) {
  /** Runs the statement on the calling thread. */
  public static Outcome of(Supplier<Frame> statement) {
    long before = Writes.committedRows();
    Frame result = statement.get();
    return new Outcome(result, Writes.committedRows() - before);
  }
}
