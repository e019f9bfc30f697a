package io.enginesql.rdd;

import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.backend.Event;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/** An action on a thread of its own, which inherits the caller's job group and properties. */
final class BackgroundAction<T> extends FutureTask<T> implements JavaFutureAction<T> {
  private final List<Integer> jobIds = new CopyOnWriteArrayList<>();

  private BackgroundAction(Callable<T> action) {
    super(action);
  }

  static <T> JavaFutureAction<T> start(Environment environment, Callable<T> action) {
    BackgroundAction<T> future = new BackgroundAction<>(action);
    Thread thread = new Thread(() -> future.runNotingJobs(environment), "engine-async-action");
    thread.setDaemon(true);
    thread.start();
    return future;
  }

  private void runNotingJobs(Environment environment) {
    Thread own = Thread.currentThread();
    Consumer<Event> listener =
        event -> {
          if (event instanceof Event.JobStarted job && Thread.currentThread() == own) {
            jobIds.add(job.jobId());
          }
        };
    environment.addListener(listener);
    try {
      run();
    } finally {
      environment.removeListener(listener);
    }
  }

  /** Always interrupts the waiting thread, as that is what cancels its job. */
  @Override
  public boolean cancel(boolean mayInterruptIfRunning) {
    return super.cancel(true);
  }

  @Override
  public List<Integer> jobIds() {
    return List.copyOf(jobIds);
  }
}
