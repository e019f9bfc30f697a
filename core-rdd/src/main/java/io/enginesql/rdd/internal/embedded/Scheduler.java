package io.enginesql.rdd.internal.embedded;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Shares the cores between the stages that run at once: a free core goes to the stage with the
 * fewest running tasks, and among equals to the one that has waited longest.
 *
 * <p>A task cannot be paused, so long ones would still keep a newcomer waiting. In fair mode a
 * stage therefore gets its share of the cores, at least one, even if all are taken, and the
 * operating system divides their time.
 */
final class Scheduler {
  /** Address space only, until a deep lineage or expression really uses it. */
  private static final long STACK_BYTES = 256L << 20;

  private static final long IDLE_SECONDS = 30;

  private final int cores;
  private final boolean fair;
  private final ThreadPoolExecutor threads;
  private final AtomicInteger threadIds = new AtomicInteger();

  /** The one that was served longest ago comes first. */
  private final List<Claim> claims = new ArrayList<>();

  private int running;

  /** A stage's wish to have its task run a number of times. */
  static final class Claim {
    private final Runnable task;
    private int waiting;
    private int running;

    /** The task must not throw. */
    Claim(int count, Runnable task) {
      this.waiting = count;
      this.task = task;
    }
  }

  Scheduler(int cores, boolean fair) {
    this.cores = cores;
    this.fair = fair;
    threads =
        new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>());
    threads.setThreadFactory(this::newThread);
  }

  private Thread newThread(Runnable body) {
    String name = "engine-task-" + threadIds.getAndIncrement();
    Thread thread = new Thread(null, body, name, STACK_BYTES, false);
    thread.setDaemon(true);
    return thread;
  }

  synchronized void add(Claim claim) {
    claims.add(claim);
    startWorkers();
  }

  /** Starts no more of its tasks. */
  synchronized void remove(Claim claim) {
    claims.remove(claim);
    startWorkers();
  }

  boolean isClosed() {
    return threads.isShutdown();
  }

  synchronized void close() {
    threads.shutdown();
  }

  private void startWorkers() {
    for (Claim next = take(); next != null; next = take()) {
      Claim first = next;
      try {
        threads.execute(() -> work(first));
      } catch (OutOfMemoryError noThread) {
        first.waiting++;
        first.running--;
        // The workers that exist take the task in their turn.
        if (--running == 0) {
          throw noThread;
        }
        return;
      }
    }
  }

  private void work(Claim first) {
    Claim claim = first;
    try {
      while (claim != null) {
        claim.task.run();
        // An interrupt was meant for the task that has just ended.
        Thread.interrupted();
        claim = exchange(claim);
      }
    } finally {
      if (claim != null) {
        abandon(claim);
      }
    }
  }

  private synchronized @Nullable Claim exchange(Claim finished) {
    finished.running--;
    running--;
    return take();
  }

  private synchronized void abandon(Claim claim) {
    claim.running--;
    running--;
    startWorkers();
  }

  private @Nullable Claim take() {
    Claim neediest = null;
    for (Claim claim : claims) {
      if (claim.waiting > 0 && (neediest == null || claim.running < neediest.running)) {
        neediest = claim;
      }
    }
    if (neediest == null || isClosed()) {
      return null;
    }
    if (running >= cores && !(fair && neediest.running < Math.max(1, cores / claims.size()))) {
      return null;
    }
    neediest.waiting--;
    neediest.running++;
    running++;
    claims.remove(neediest);
    claims.add(neediest);
    return neediest;
  }
}
