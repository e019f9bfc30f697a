package io.enginesql.rdd;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Assigns keys to partitions. Datasets with equal partitioners are joined without a shuffle. */
public abstract class Partitioner implements Serializable {
  private static final long serialVersionUID = 1L;

  public abstract int numPartitions();

  /** A number from 0 to {@code numPartitions() - 1}. */
  public abstract int getPartition(@Nullable Object key);
}
