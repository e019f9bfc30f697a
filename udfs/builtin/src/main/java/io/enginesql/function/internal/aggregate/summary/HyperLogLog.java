package io.enginesql.function.internal.aggregate.summary;

import io.enginesql.function.internal.hash.ValueHash;
import io.enginesql.types.DataType;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.nio.ByteBuffer;

/** Estimates the number of distinct values from the longest runs of zeros in their hashes. */
public final class HyperLogLog implements Summary {
  public static final int FEWEST_INDEX_BITS = 4;
  public static final int MOST_INDEX_BITS = 26;

  private final DataType type;
  private final int indexBits;
  private final byte[] ranks;

  public HyperLogLog(DataType type, int indexBits) {
    this.type = type;
    this.indexBits = indexBits;
    this.ranks = new byte[1 << indexBits];
  }

  /** The size that gives a relative standard deviation. */
  public static double indexBits(double deviation) {
    return Math.ceil(2 * Math.log(1.106 / deviation) / Math.log(2));
  }

  @Override
  public void add(FlatVector values, int row) {
    long hash = ValueHash.XX.of(type, values, row, ValueHash.SEED);
    int index = (int) (hash >>> (Long.SIZE - indexBits));
    int rank = Long.numberOfLeadingZeros(hash << indexBits | 1L << (indexBits - 1)) + 1;
    ranks[index] = (byte) Math.max(ranks[index], rank);
  }

  @Override
  public void merge(ByteBuffer state) {
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = (byte) Math.max(ranks[i], state.get());
    }
  }

  @Override
  public byte[] state() {
    return ranks;
  }

  @Override
  public void appendResult(VectorBuilder out) {
    double size = ranks.length;
    double empty = 0;
    double others = 0;
    for (byte rank : ranks) {
      empty += rank == 0 ? 1 : 0;
      others += rank == 0 ? 0 : Math.scalb(1.0, -rank);
    }
    double scale =
        size
            * size
            * switch (indexBits) {
              case 4 -> 0.673;
              case 5 -> 0.697;
              case 6 -> 0.709;
              default -> 0.7213 / (1 + 1.079 / size);
            };
    double estimate = scale / (empty + others);
    if (empty > 0 && estimate <= 2.5 * size) {
      estimate = size * Math.log(size / empty);
    } else if (estimate < 5 * size) {
      estimate = scale / (size * emptyWeight(empty / size) + others);
    }
    out.appendLong(Math.round(estimate));
  }

  /**
   * Ertl's weight for the share of empty registers, which takes out the bias at middling counts.
   */
  private static double emptyWeight(double share) {
    double weight = share;
    double power = share * share;
    for (double factor = 1; power > 0; factor *= 2) {
      weight += power * factor;
      power *= power;
    }
    return weight;
  }

  @Override
  public long retainedBytes() {
    return ranks.length;
  }
}
