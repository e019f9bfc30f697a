package io.enginesql.rdd.internal.graph;

import io.enginesql.rdd.TaskContext;
import io.enginesql.rdd.TaskKilledException;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.rdd.internal.memory.SpillFile;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** One attempt at one partition, as the engine's own code sees it. Used by one thread. */
public abstract class Task extends TaskContext {
  private static final ThreadLocal<Task> CURRENT = new ThreadLocal<>();

  /** The task that this thread is running, if any. */
  public static @Nullable Task current() {
    return CURRENT.get();
  }

  protected final void enter() {
    CURRENT.set(this);
  }

  protected final void leave() {
    CURRENT.remove();
  }

  public abstract int jobId();

  /** The settings, serializer and temporary folder of the process that runs this task. */
  public abstract Environment environment();

  /** Throws if the job was cancelled or has failed elsewhere. Costs one volatile read. */
  public final void checkCancelled() {
    if (isInterrupted()) {
      throw new TaskKilledException("its job has ended");
    }
  }

  /** Closes the resource when the task ends in any way, the latest first. */
  public abstract void onCompletion(AutoCloseable resource);

  /** An empty reservation, given back when the task ends if not before. */
  public abstract Reservation reserve();

  /** An empty file, deleted when the task ends if not before. */
  public abstract SpillFile newSpillFile();

  /** The blocks sent to a reducer, in the order of the map tasks, then of their emission. */
  public final <B> Iterator<B> read(Shuffle<B> shuffle, int reducer) {
    return read(shuffle, reducer, 0, shuffle.parent().partitionCount());
  }

  /** The same from a range of map tasks only, so that several tasks can share a large reducer. */
  public abstract <B> Iterator<B> read(Shuffle<B> shuffle, int reducer, int firstMap, int endMap);

  /** Reads a partition from the cache, filling it from {@link Node#uncached} first if need be. */
  protected abstract <T, B> Iterator<T> cached(Node<T> node, Caching<T, B> caching, int partition);

  /** Runs an action, such as reporting an accumulator, if this attempt is the one that counts. */
  public abstract void onSuccess(Runnable action);

  /** In another process than the driver's: sends an accumulator back if this attempt counts. */
  public void sendToDriver(long accumulatorId, Object accumulator) {}

  /** Where this process finds a jar that the driver has at the given path. */
  public String localJar(String driverPath) {
    return driverPath;
  }

  /** The folder of the files that were added to the context. */
  public Path addedFiles() {
    return environment().addedFiles();
  }
}
