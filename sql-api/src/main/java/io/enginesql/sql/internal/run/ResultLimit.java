package io.enginesql.sql.internal.run;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.vector.Batch;
import java.io.Serializable;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Stops a collection before it fills the heap. Tasks in the driver's process share one count; the
 * driver counts again for those that had a copy.
 */
final class ResultLimit implements Serializable {
  private static final long serialVersionUID = 1;

  private static final double HEAP_SHARE = 0.6;
  // What Java objects take, beside the vectors that they are made from.
  private static final int COPIES = 3;
  private static final int BYTES_PER_ROW = 40;
  private static final int BYTES_PER_VALUE = 16;

  private final long mostBytes;
  private final AtomicLong bytes = new AtomicLong();
  private final AtomicLong heapBytes = new AtomicLong();
  private final long mostHeapBytes = (long) (Runtime.getRuntime().maxMemory() * HEAP_SHARE);

  ResultLimit(SqlSettings settings) {
    mostBytes = settings.get(Settings.RESULT_LIMIT);
  }

  Batch admit(Batch batch) {
    long size = batch.retainedBytes();
    if (mostBytes > 0 && bytes.addAndGet(size) > mostBytes) {
      throw exceeded(
          "is larger than " + Settings.RESULT_LIMIT.name() + " allows", "raise that setting");
    }
    long objects = batch.size() * (BYTES_PER_ROW + (long) BYTES_PER_VALUE * batch.width());
    if (heapBytes.addAndGet(COPIES * size + objects) > mostHeapBytes) {
      throw heapExceeded();
    }
    return batch;
  }

  static SqlException heapExceeded() {
    return exceeded(
        "does not fit in the heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
        "raise -Xmx");
  }

  private static SqlException exceeded(String problem, String remedy) {
    return new SqlException(
        "RESULT_TOO_LARGE",
        "The result "
            + problem
            + ". Read it with toLocalIterator(), save it with write(), take fewer rows with"
            + " limit(), or "
            + remedy
            + ".");
  }
}
