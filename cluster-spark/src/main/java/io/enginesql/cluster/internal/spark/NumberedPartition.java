package io.enginesql.cluster.internal.spark;

import org.apache.spark.Partition;

/** A partition is only its number: what it holds is in the stage's code. */
record NumberedPartition(int index) implements Partition {
  /** Scala's trait asks for this, under this name. */
  @SuppressWarnings("checkstyle:MethodName")
  public boolean org$apache$spark$Partition$$super$equals(Object other) {
    return equals(other);
  }
}
