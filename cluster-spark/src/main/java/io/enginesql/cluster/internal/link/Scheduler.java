package io.enginesql.cluster.internal.link;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Spark, as the engine's driver uses it. Thread-safe. */
public interface Scheduler {
  /** The local property that carries the engine's number of a job to its stages and tasks. */
  String JOB = "engine.job";

  /** A shuffle or a cache. Its data is kept for as long as this object is reachable. */
  interface Stored {
    /** Unique among shuffles, or among caches. */
    int id();
  }

  /** Bytes that executors can fetch, for as long as this object is reachable. */
  interface Published {
    /** What {@link Engine.Host#fetch} takes. */
    byte[] handle();
  }

  /** Where a cache keeps its blocks. */
  record Storage(boolean memory, boolean disk, int replicas) {}

  /** A job under way. It has a result for each partition, or none if it only fills a shuffle. */
  interface Job {
    CompletableFuture<List<byte[]>> results();
  }

  String applicationId();

  int totalCores();

  int coresPerExecutor();

  long executorHeapBytes();

  Stored shuffle(StagePlan maps, int reducers);

  Stored cache(StagePlan fill, Storage storage);

  /** Changes how the missing partitions of a cache are computed. */
  void replan(Stored cache, StagePlan fill);

  void uncache(Stored cache);

  /** Runs a stage whose tasks each yield one block. */
  Job run(StagePlan stage, int[] partitions, Map<String, String> properties);

  /** Runs the missing map tasks of a shuffle. */
  Job fill(Stored shuffle, Map<String, String> properties);

  /** Fetches a reducer's blocks without a job. Empty if some are missing. */
  Optional<List<byte[]>> fetch(Stored shuffle, int reducer);

  void cancel(Job job);

  /** Waits, for at most so long, until no attempt of the job runs and its events are delivered. */
  void awaitQuiet(int jobId, Duration patience);

  Published publish(byte[] bytes);

  /** Drops the executors' copies. */
  void unpublish(Published value, boolean blocking);

  /** Puts a file among the executors' added files. */
  void addFile(Path file);

  /** Unpacks a zip file there, as a folder of the given name. */
  void addFolder(Path archive, String name);

  void stop();
}
