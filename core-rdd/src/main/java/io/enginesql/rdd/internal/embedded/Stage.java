package io.enginesql.rdd.internal.embedded;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.backend.Event;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Shuffle;
import io.enginesql.rdd.internal.memory.ExhaustedException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One set of tasks: has the scheduler run each, with retries, while the job's thread waits. */
final class Stage {
  private final EmbeddedBackend backend;
  private final Job job;
  private final int id;
  private final Node<?> node;
  private final int[] partitions;
  private final Work work;
  private final AtomicInteger started = new AtomicInteger();
  private final AtomicInteger unfinished;

  /** The body of a task. The index is its partition's place in the stage's list. */
  interface Work {
    void run(EmbeddedTask task, int index) throws Exception;
  }

  Stage(EmbeddedBackend backend, Job job, int id, Node<?> node, int[] partitions, Work work) {
    this.backend = backend;
    this.job = job;
    this.id = id;
    this.node = node;
    this.partitions = partitions;
    this.work = work;
    this.unfinished = new AtomicInteger(partitions.length);
  }

  int id() {
    return id;
  }

  int partitionCount() {
    return node.partitionCount();
  }

  void run(@Nullable Shuffle<?> written) {
    Environment environment = backend.environment();
    if (environment.hasListeners()) {
      environment.post(describe(written));
    }
    String failure = null;
    Scheduler.Claim claim = new Scheduler.Claim(partitions.length, this::runNext);
    try {
      backend.scheduler().add(claim);
      job.await(() -> unfinished.get() == 0);
    } catch (RuntimeException e) {
      failure = e.toString();
      throw e;
    } finally {
      backend.scheduler().remove(claim);
      environment.post(new Event.StageEnded(System.currentTimeMillis(), id, failure));
    }
  }

  private Event describe(@Nullable Shuffle<?> written) {
    List<String> steps = new ArrayList<>();
    List<Integer> read = new ArrayList<>();
    for (Node<?> step : node.lineage(edge -> edge instanceof Dependency.Narrow)) {
      if (!step.label().isEmpty()) {
        steps.add(step.label());
      }
      for (Dependency edge : step.dependencies()) {
        if (edge instanceof Shuffle<?> shuffle) {
          read.add(shuffle.id());
        }
      }
    }
    long now = System.currentTimeMillis();
    Integer writtenId = written == null ? null : written.id();
    return new Event.StageStarted(
        now, job.description().id(), id, partitions.length, steps, read, writtenId);
  }

  private void runNext() {
    int index = started.getAndIncrement();
    if (!job.startTask()) {
      return;
    }
    try {
      runWithRetries(index);
    } catch (RuntimeException | Error e) {
      job.fail(new EngineException("A task could not be completed: " + e, e));
    } finally {
      job.endTask(unfinished.decrementAndGet() == 0);
    }
  }

  private void runWithRetries(int index) {
    for (int attempt = 0; !job.hasFailed(); attempt++) {
      Throwable failure =
          new EmbeddedTask(backend, job, this, partitions[index], attempt).run(work, index);
      if (failure == null || job.hasFailed()) {
        return;
      }
      String where = "Task " + partitions[index] + " of stage " + id;
      if (failure instanceof EngineException known && known.getCondition() != null) {
        job.fail(known);
      } else if (attempt + 1 < backend.maxAttempts()) {
        backend
            .environment()
            .log()
            .warn("{} failed, and is retried: {}", where, failure.toString());
      } else if (failure instanceof OutOfMemoryError || failure instanceof StackOverflowError) {
        job.fail(ExhaustedException.of((VirtualMachineError) failure));
      } else {
        String times = attempt == 0 ? "" : " " + (attempt + 1) + " times";
        job.fail(new EngineException(where + " failed" + times + ": " + failure, failure));
      }
    }
  }
}
