package io.enginesql.connector;

import io.enginesql.vector.Batch;
import java.io.Serializable;

/** One attempt at writing one partition of the rows. */
public interface TaskWriter extends AutoCloseable {
  void write(Batch batch);

  /** Ends a successful attempt. The result goes to {@link TableWrite#commit}. */
  Result finish();

  /** Releases what is open. Without {@link #finish} before it, the attempt counts for nothing. */
  @Override
  void close();

  /** Travels to the tasks. */
  interface Factory extends Serializable {
    /** Starts an attempt. Attempts at the same partition never disturb each other. */
    TaskWriter open(int partition);
  }

  /** What an attempt wrote. */
  interface Result extends Serializable {
    long rows();
  }
}
