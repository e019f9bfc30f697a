package io.enginesql.cli.internal;

import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.backend.Event;
import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;

/** Shows how far the running stage has come, once a statement has taken a second. */
final class ProgressBar implements AutoCloseable {
  private static final int CELLS = 20;

  private final Backend backend;
  private final PrintWriter out;
  private final Consumer<Event> listener = this::note;
  private final Timer timer = new Timer("engine-sql-progress", true);
  private final long start = System.nanoTime();
  private int stage;
  private int tasks = 1;
  private int done;
  private boolean drawn;
  private boolean closed;

  ProgressBar(Backend backend, PrintWriter out) {
    this.backend = backend;
    this.out = out;
    backend.environment().addListener(listener);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        },
        1000,
        200);
  }

  @Override
  public void close() {
    backend.environment().removeListener(listener);
    timer.cancel();
    erase();
  }

  private synchronized void erase() {
    if (drawn && !closed) {
      out.print("\r\u001b[K");
      out.flush();
    }
    closed = true;
  }

  private synchronized void note(Event event) {
    if (event instanceof Event.StageStarted started) {
      stage = started.stageId();
      tasks = Math.max(1, started.taskCount());
      done = 0;
    } else if (event instanceof Event.TaskEnded ended
        && ended.stageId() == stage
        && ended.failure() == null) {
      done = Math.min(tasks, done + 1);
    }
  }

  private synchronized void draw() {
    if (!closed) {
      int filled = CELLS * done / tasks;
      out.printf(
          "\r%s%s %d of %d tasks, %d s\u001b[K",
          "█".repeat(filled),
          "░".repeat(CELLS - filled),
          done,
          tasks,
          (System.nanoTime() - start) / 1_000_000_000);
      out.flush();
      drawn = true;
    }
  }
}
