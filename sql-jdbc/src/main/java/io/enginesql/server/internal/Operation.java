package io.enginesql.server.internal;

import io.enginesql.core.error.SqlException;
import io.enginesql.jdbc.internal.Canceller;
import io.enginesql.jdbc.internal.Cursor;
import io.enginesql.jdbc.internal.Outcome;
import io.enginesql.sql.internal.frame.Frame;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.apache.hive.service.rpc.thrift.TRowSet;

/** A statement and its result. All its work is done on a thread of its own, in turn. */
final class Operation {
  final UUID session;

  /** Done when the first rows are ready. */
  final CompletableFuture<Cursor> started;

  private final Canceller canceller;
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private volatile boolean cancelled;
  private CompletableFuture<?> latest;
  private long fetched;
  private volatile long rowsWritten;

  Operation(UUID session, Supplier<Frame> statement, long timeoutSeconds) {
    Canceller own = new Canceller(timeoutSeconds);
    this.session = session;
    this.canceller = own;
    this.started = CompletableFuture.supplyAsync(() -> own.run(() -> open(statement, own)), worker);
    this.latest = started;
  }

  private Cursor open(Supplier<Frame> statement, Canceller own) {
    Outcome outcome = Outcome.of(statement);
    rowsWritten = outcome.rowsWritten();
    return new Cursor(outcome.result(), own);
  }

  long rowsWritten() {
    return rowsWritten;
  }

  /** After a failure, every later fetch fails too, so that a part never looks like the whole. */
  CompletableFuture<TRowSet> fetch(long maxRows, boolean fromStart) {
    if (cancelled) {
      throw new SqlException("OPERATION_CANCELED", "The statement was cancelled.");
    }
    if (fromStart && fetched > 0) {
      throw new SqlException("UNSUPPORTED_FEATURE", "A result is read once, forwards.");
    }
    CompletableFuture<TRowSet> page =
        latest.thenApplyAsync(
            previous -> {
              Page rows = new Page(started.join(), maxRows);
              TRowSet set = new TRowSet(fetched, List.of());
              set.setColumns(rows.columns());
              fetched += rows.size();
              return set;
            },
            worker);
    latest = page.thenRun(() -> {});
    return page;
  }

  boolean isCancelled() {
    return cancelled;
  }

  /** Stops the work and frees the result. */
  void cancel() {
    if (!cancelled) {
      cancelled = true;
      canceller.cancel();
      worker.execute(() -> started.thenAccept(Cursor::close));
      worker.shutdown();
    }
  }
}
