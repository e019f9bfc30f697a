package io.enginesql.cluster.internal.driver;

import io.enginesql.cluster.internal.wire.Report;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What the driver has heard of the partitions of one stage. Thread-safe. */
final class StageProgress {
  private final long key;
  private final int partitionCount;
  private final BitSet succeeded = new BitSet();
  private final long[] bytesByReducer;
  private final Map<Integer, Long> checksums = new HashMap<>();

  StageProgress(long key, int partitionCount, int reducerCount) {
    this.key = key;
    this.partitionCount = partitionCount;
    this.bytesByReducer = new long[reducerCount];
  }

  long key() {
    return key;
  }

  /** Returns false if the partition has succeeded before, and was only computed again. */
  synchronized boolean succeed(int partition) {
    boolean first = !succeeded.get(partition);
    succeeded.set(partition);
    return first;
  }

  synchronized boolean isComplete() {
    return succeeded.cardinality() == partitionCount;
  }

  synchronized void addSizes(Report report) {
    for (int i = 0; i < report.reducers().length; i++) {
      bytesByReducer[report.reducers()[i]] += report.bytes()[i];
    }
  }

  synchronized long[] bytesByReducer() {
    return bytesByReducer.clone();
  }

  /** Any output will do until the stage is complete, since nothing has been read before that. */
  synchronized boolean confirm(int partition, long checksum) {
    if (!isComplete()) {
      checksums.put(partition, checksum);
    }
    return Objects.equals(checksums.get(partition), checksum);
  }
}
