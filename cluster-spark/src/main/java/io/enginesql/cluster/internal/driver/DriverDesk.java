package io.enginesql.cluster.internal.driver;

import io.enginesql.cluster.internal.link.Driver;
import io.enginesql.cluster.internal.link.Isolation;
import io.enginesql.cluster.internal.wire.Question;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.backend.Event;
import io.enginesql.rdd.internal.serial.JavaSerialization;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/** Answers the executors, and turns what Spark reports into the engine's events. */
record DriverDesk(
    Environment environment, DriverLoaders loaders, Inbox inbox, Map<Integer, ClusterJob> jobs)
    implements Driver {
  private static final int JAR_PART_BYTES = 4 << 20;

  @Override
  public byte[] answer(byte[] bytes) {
    Object question =
        Isolation.within(
            DriverDesk.class.getClassLoader(),
            () -> JavaSerialization.deserialize(bytes, 0, bytes.length));
    try {
      return JavaSerialization.serialize(answerTo((Question<?>) question));
    } catch (IOException | RuntimeException e) {
      return JavaSerialization.serialize(
          new EngineException("The driver cannot answer " + question + ": " + e));
    }
  }

  private Object answerTo(Question<?> question) throws IOException {
    if (question instanceof Question.FindClass wanted) {
      return loaders.find(wanted);
    }
    if (question instanceof Question.FindResources wanted) {
      return loaders.find(wanted);
    }
    if (question instanceof Question.JarVersion wanted) {
      File jar = jar(wanted.path());
      return jar.length() + "@" + jar.lastModified();
    }
    if (question instanceof Question.ReadJar wanted) {
      try (InputStream input = new FileInputStream(jar(wanted.path()))) {
        input.skipNBytes(wanted.position());
        return input.readNBytes(JAR_PART_BYTES);
      }
    }
    if (question instanceof Question.ConfirmOutput output) {
      return inbox.confirm(output);
    }
    if (question instanceof Question.FailJob failure) {
      ClusterJob job = jobs.get(failure.jobId());
      if (job != null) {
        job.fail(failure.exception());
      }
      return true;
    }
    return environment.settings();
  }

  /** Opening it makes sure that no other kind of file is handed out. */
  private static File jar(String path) throws IOException {
    try (JarFile jar = new JarFile(path)) {
      return new File(jar.getName());
    }
  }

  @Override
  public void executorAdded(long time, String executor, String host, int cores, long heapBytes) {
    environment.post(
        new Event.ExecutorAdded(
            time, executor, host, cores, ClusterBackend.executorBudget(environment, heapBytes)));
  }

  @Override
  public void executorRemoved(long time, String executor, String reason) {
    environment.post(new Event.ExecutorRemoved(time, executor, reason));
  }

  @Override
  public void partitionCached(
      CacheShape cache, int partition, String executor, long memoryBytes, long diskBytes) {
    environment.post(
        new Event.PartitionCached(
            System.currentTimeMillis(),
            cache.id(),
            cache.name(),
            partition,
            cache.partitionCount(),
            executor,
            memoryBytes,
            diskBytes));
  }

  @Override
  public void cacheReleased(int cache) {
    environment.post(new Event.CacheReleased(System.currentTimeMillis(), cache));
  }

  @Override
  public void stageStarted(long time, int jobId, StageShape stage) {
    environment.post(
        new Event.StageStarted(
            time,
            jobId,
            stage.id(),
            stage.taskCount(),
            stage.steps(),
            stage.shufflesRead(),
            stage.shuffleWritten()));
  }

  @Override
  public void taskEnded(AttemptSummary attempt) {
    environment.post(
        new Event.TaskEnded(
            attempt.endTime(),
            attempt.startTime(),
            attempt.stageId(),
            attempt.partition(),
            attempt.attempt(),
            attempt.executor(),
            attempt.shuffleBytesWritten(),
            attempt.failure()));
  }

  @Override
  public void stageEnded(long time, int stageId, @Nullable String failure) {
    environment.post(new Event.StageEnded(time, stageId, failure));
  }
}
