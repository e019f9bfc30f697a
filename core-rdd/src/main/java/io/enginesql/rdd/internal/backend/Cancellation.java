package io.enginesql.rdd.internal.backend;

import io.enginesql.rdd.internal.graph.Task;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Cancels what the driver does for a query before and between its jobs, such as planning. Long
 * loops anywhere call {@link #check}, whether they run in the driver or in a task.
 */
public final class Cancellation {
  private static final int ROW_MASK = (1 << 16) - 1;
  private static final ThreadLocal<Work> CURRENT = new ThreadLocal<>();

  private final Set<Work> running = ConcurrentHashMap.newKeySet();

  private static final class Work {
    final Map<String, String> properties;
    volatile @Nullable String reason;

    Work(Map<String, String> properties) {
      this.properties = properties;
    }
  }

  /** Throws if the calling thread's task or query was cancelled, or a driver's was interrupted. */
  public static void check() {
    Task task = Task.current();
    if (task != null) {
      task.checkCancelled();
      return;
    }
    Work work = CURRENT.get();
    String reason = work == null ? null : work.reason;
    if (reason != null) {
      throw new JobCancelledException(reason);
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new JobCancelledException("its thread was interrupted");
    }
  }

  /** For a loop over all rows of a table or partition: checks once in some thousands. */
  public static void checkAt(int row) {
    if ((row & ROW_MASK) == ROW_MASK) {
      check();
    }
  }

  /** The body for another thread to run, which is cancelled with the calling thread's query. */
  public static <T> Supplier<T> handOver(Supplier<T> body) {
    Work work = CURRENT.get();
    return work == null ? body : () -> runAs(work, body);
  }

  /** Runs a step of a query, whose jobs would have the given local properties. */
  <T> T run(Map<String, String> properties, Supplier<T> body) {
    if (CURRENT.get() != null) {
      return body.get();
    }
    Work work = new Work(properties);
    running.add(work);
    try {
      return runAs(work, body);
    } finally {
      running.remove(work);
    }
  }

  void cancel(Predicate<Map<String, String>> byProperties, String reason) {
    for (Work work : running) {
      if (byProperties.test(work.properties)) {
        work.reason = reason;
      }
    }
  }

  private static <T> T runAs(Work work, Supplier<T> body) {
    CURRENT.set(work);
    try {
      return body.get();
    } finally {
      CURRENT.remove();
    }
  }
}
