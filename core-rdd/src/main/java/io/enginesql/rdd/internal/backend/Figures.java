package io.enginesql.rdd.internal.backend;

import java.io.Serializable;

/**
 * What one operator of a query did, over all its tasks.
 *
 * @param nanos its time, without that of its inputs
 * @param peakBytes the most memory that it had reserved in any one task, or on the driver
 */
public record Figures(long rows, long nanos, long peakBytes, long spilledBytes, long shuffledBytes)
    implements Serializable {
  public static final Figures NONE = new Figures(0, 0, 0, 0, 0);

  public Figures plus(Figures other) {
    return new Figures(
        rows + other.rows,
        nanos + other.nanos,
        Math.max(peakBytes, other.peakBytes),
        spilledBytes + other.spilledBytes,
        shuffledBytes + other.shuffledBytes);
  }
}
