package io.enginesql.rdd.internal.backend;

import io.enginesql.rdd.TaskContext;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.rdd.internal.memory.SpillFile;
import io.enginesql.rdd.util.TaskCompletionListener;
import io.enginesql.rdd.util.TaskFailureListener;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What an attempt holds and must give back when it ends, on any backend. */
public abstract class TaskAttempt extends Task {
  private final AtomicInteger runningTasks;
  private final Deque<AutoCloseable> resources = new ArrayDeque<>();
  private final List<Reservation> reservations = new ArrayList<>();
  private final List<Runnable> successActions = new ArrayList<>();
  private @Nullable Throwable failure;
  private volatile boolean completed;

  /** The counter is shared by all attempts that draw on one memory budget. */
  protected TaskAttempt(AtomicInteger runningTasks) {
    this.runningTasks = runningTasks;
  }

  /** Makes this the calling thread's task. */
  protected final void begin() {
    runningTasks.incrementAndGet();
    enter();
  }

  /** Cleans up. Returns what the work or else the clean-up failed with, if anything. */
  protected final @Nullable Throwable end(@Nullable Throwable failureOfWork) {
    failure = failureOfWork;
    completed = true;
    while (!resources.isEmpty()) {
      close(resources.pop());
    }
    reservations.forEach(Reservation::close);
    leave();
    runningTasks.decrementAndGet();
    if (failure == null) {
      successActions.forEach(Runnable::run);
    }
    return failure;
  }

  private void close(AutoCloseable resource) {
    try {
      resource.close();
    } catch (Throwable e) {
      if (failure == null) {
        failure = e;
      } else if (failure != e) {
        failure.addSuppressed(e);
      }
    }
  }

  @Override
  public final Reservation reserve() {
    Reservation reservation = new Reservation(environment().memory(), this::isWithinShare);
    reservations.add(reservation);
    return reservation;
  }

  /** No task may take so much that those beside it have to spill at every step. */
  private boolean isWithinShare(long more) {
    long held = more;
    for (Reservation reservation : reservations) {
      held += reservation.bytes();
    }
    return held <= environment().memory().limit() / Math.max(1, runningTasks.get());
  }

  @Override
  public final SpillFile newSpillFile() {
    SpillFile file = environment().scratch().newSpillFile();
    onCompletion(file);
    return file;
  }

  @Override
  public final void onCompletion(AutoCloseable resource) {
    resources.push(resource);
  }

  /** Undoes {@link #onCompletion}, for a resource that is to outlive the task. */
  protected final void handOver(AutoCloseable resource) {
    resources.remove(resource);
  }

  @Override
  public final void onSuccess(Runnable action) {
    successActions.add(action);
  }

  @Override
  public final TaskContext addTaskCompletionListener(TaskCompletionListener listener) {
    onCompletion(() -> listener.onTaskCompletion(this));
    return this;
  }

  @Override
  public final TaskContext addTaskFailureListener(TaskFailureListener listener) {
    onCompletion(
        () -> {
          if (failure != null) {
            listener.onTaskFailure(this, failure);
          }
        });
    return this;
  }

  @Override
  public final boolean isCompleted() {
    return completed;
  }

  @Override
  public final boolean isFailed() {
    return failure != null;
  }
}
