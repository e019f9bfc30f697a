package io.enginesql.cluster.internal.link;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Spark's side of a running task. */
public interface HostTask {
  int stageId();

  int stageAttempt();

  int partition();

  int partitionCount();

  int attempt();

  long attemptId();

  boolean isKilled();

  /** Whether a shuffle's blocks were missing, so that Spark will compute them again and retry. */
  boolean hasLostInput();

  @Nullable String property(String key);

  /** The blocks for a reducer, in the order of the map tasks and then of their emission. */
  Iterator<byte[]> readShuffle(int shuffle, int reducer, int firstMap, int endMap);

  Iterator<Block> readCache(int cache, int partition);
}
