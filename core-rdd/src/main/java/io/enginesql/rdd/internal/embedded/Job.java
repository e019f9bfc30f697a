package io.enginesql.rdd.internal.embedded;

import io.enginesql.rdd.internal.backend.JobCancelledException;
import io.enginesql.rdd.internal.backend.JobDescription;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A running job. The first failure or cancellation ends it, and its tasks then stop themselves. */
final class Job {
  private static final long LOCK_POLL_MILLIS = 20;

  private final JobDescription description;
  private final ClassLoader classLoader;
  private final Set<Thread> workers = new HashSet<>();
  private volatile @Nullable RuntimeException failure;

  Job(JobDescription description, ClassLoader classLoader) {
    this.classLoader = classLoader;
    this.description = description;
  }

  JobDescription description() {
    return description;
  }

  ClassLoader classLoader() {
    return classLoader;
  }

  boolean hasFailed() {
    return failure != null;
  }

  void throwIfFailed() {
    RuntimeException cause = failure;
    if (cause != null) {
      throw cause;
    }
  }

  void cancel(String reason) {
    fail(new JobCancelledException(description.id(), reason));
  }

  synchronized void fail(RuntimeException cause) {
    if (failure != null) {
      return;
    }
    failure = cause;
    if (Boolean.parseBoolean(description.properties().get(JobDescription.INTERRUPT_ON_CANCEL))) {
      workers.forEach(Thread::interrupt);
    }
    notifyAll();
  }

  /** Enrols the calling worker, unless the job is over. */
  synchronized boolean startTask() {
    return failure == null && workers.add(Thread.currentThread());
  }

  synchronized void endTask(boolean lastOfStage) {
    workers.remove(Thread.currentThread());
    if (lastOfStage || failure != null) {
      notifyAll();
    }
  }

  /**
   * Waits for a stage to finish. After a failure, running tasks get a moment to let go of their
   * memory and files; one stuck in a user's code does not hold the caller for ever.
   */
  synchronized void await(BooleanSupplier finished) {
    boolean interrupted = false;
    try {
      while (failure == null && !finished.getAsBoolean()) {
        wait();
      }
    } catch (InterruptedException e) {
      interrupted = true;
      cancel("its thread was interrupted");
    }
    if (failure != null) {
      interrupted |= awaitWorkers(failure instanceof JobCancelledException ? 1 : 10);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    throwIfFailed();
  }

  /** Returns whether the wait was interrupted. */
  private boolean awaitWorkers(long seconds) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    try {
      while (!workers.isEmpty() && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }

  /** Waits for a lock that another job may hold for long, giving up if this job ends. */
  void acquire(Lock lock) {
    try {
      while (!lock.tryLock(LOCK_POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        throwIfFailed();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      cancel("its thread was interrupted");
      throwIfFailed();
    }
  }
}
