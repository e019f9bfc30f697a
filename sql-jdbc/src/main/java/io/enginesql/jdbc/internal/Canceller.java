package io.enginesql.jdbc.internal;

import io.enginesql.core.error.SqlException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stops the work of one statement, on request or after a time, by interrupting its thread. */
public final class Canceller {
  static final String CANCELLED = "OPERATION_CANCELED";
  public static final String TIMED_OUT = "QUERY_TIMEOUT";

  private final long timeoutSeconds;
  private @Nullable Thread worker;
  private @Nullable SqlException reason;

  /** The time-out holds for each call of {@link #run}; 0 means none. */
  public Canceller(long timeoutSeconds) {
    this.timeoutSeconds = timeoutSeconds;
  }

  public <T> T run(Supplier<T> work) {
    enter();
    CompletableFuture<Boolean> finished = new CompletableFuture<>();
    if (timeoutSeconds > 0) {
      finished
          .completeOnTimeout(false, timeoutSeconds, TimeUnit.SECONDS)
          .thenAccept(
              inTime -> {
                if (!inTime) {
                  stop(
                      new SqlException(
                          TIMED_OUT, "The statement took more than its " + timeoutSeconds + " s."));
                }
              });
    }
    try {
      return work.get();
    } catch (RuntimeException e) {
      requireWanted();
      throw e;
    } finally {
      finished.complete(true);
      leave();
    }
  }

  public void cancel() {
    stop(new SqlException(CANCELLED, "The statement was cancelled."));
  }

  private synchronized void requireWanted() {
    if (reason != null) {
      throw reason;
    }
  }

  private synchronized void enter() {
    requireWanted();
    worker = Thread.currentThread();
  }

  private synchronized void leave() {
    worker = null;
    if (reason != null) {
      // The thread belongs to the caller, who must not be left with our interrupt.
      Thread.interrupted();
    }
  }

  private synchronized void stop(SqlException cause) {
    if (reason == null) {
      reason = cause;
      if (worker != null) {
        worker.interrupt();
      }
    }
  }
}
