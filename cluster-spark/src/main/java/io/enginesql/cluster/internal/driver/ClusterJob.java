package io.enginesql.cluster.internal.driver;

import static java.util.Objects.requireNonNull;

import io.enginesql.cluster.internal.link.Scheduler;
import io.enginesql.cluster.internal.link.TaskFailure;
import io.enginesql.cluster.internal.wire.Wire;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.rdd.internal.backend.JobCancelledException;
import io.enginesql.rdd.internal.backend.JobDescription;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;

/**
 * A running job. It ends when Spark's does, or before with a cancellation or an incurable error.
 */
final class ClusterJob {
  private final JobDescription description;
  private final Wire wire;
  private final CompletableFuture<List<byte[]>> outcome = new CompletableFuture<>();

  ClusterJob(JobDescription description, Wire wire) {
    this.description = description;
    this.wire = wire;
  }

  JobDescription description() {
    return description;
  }

  void cancel(String reason) {
    outcome.completeExceptionally(new JobCancelledException(description.id(), reason));
  }

  void fail(byte[] serializedException) {
    outcome.completeExceptionally(
        new TaskFailure("A task failed.", new StackTraceElement[0], serializedException));
  }

  List<byte[]> run(Scheduler scheduler, Supplier<Scheduler.Job> submission) {
    Cancellation.check();
    Scheduler.Job job = submission.get();
    job.results()
        .whenComplete(
            (results, failure) -> {
              if (failure == null) {
                outcome.complete(results);
              } else {
                outcome.completeExceptionally(failure);
              }
            });
    try {
      return outcome.get();
    } catch (InterruptedException e) {
      scheduler.cancel(job);
      Thread.currentThread().interrupt();
      throw new JobCancelledException(description.id(), "its thread was interrupted");
    } catch (ExecutionException e) {
      scheduler.cancel(job);
      throw translate(requireNonNull(e.getCause()));
    }
  }

  /** The exception that the embedded backend would have thrown. */
  private RuntimeException translate(Throwable failure) {
    if (failure instanceof JobCancelledException cancelled) {
      return cancelled;
    }
    String summary = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof TaskFailure task) {
        Throwable original = wire.read(task.original(), Throwable.class);
        return original instanceof EngineException known && known.getCondition() != null
            ? known
            : new EngineException(
                summary.replace(TaskFailure.class.getName() + ": ", ""), original);
      }
    }
    return new EngineException(summary, failure);
  }
}
