package io.enginesql.cluster.internal.link;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.Function;

/** The engine in an executor. It is made from the executor's {@link Host}. */
public interface Engine {
  /** Starts an attempt on the calling thread, to which all its later calls belong. */
  Attempt begin(HostTask task);

  /** Ends with exactly one call of {@link #finish} or {@link #abort}. */
  interface Attempt {
    /** Computes the task's own stage, or a cache that it reads. */
    Iterator<Block> open(StageCode code, int partition);

    /** Returns the report for the driver, or throws a {@link TaskFailure}. */
    byte[] finish();

    TaskFailure abort(Throwable cause);
  }

  /** The executor around the engine. */
  interface Host {
    /** Has {@link Driver#answer} called, and waits for it. */
    byte[] ask(byte[] question);

    /** A published value, which an executor decodes once for all its tasks. */
    Object fetch(byte[] handle, Function<byte[], Object> decoder);

    /** A folder that is deleted when the application ends. */
    Path scratchFolder();

    Path addedFiles();
  }
}
