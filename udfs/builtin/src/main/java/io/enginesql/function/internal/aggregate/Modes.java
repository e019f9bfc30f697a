package io.enginesql.function.internal.aggregate;

import io.enginesql.function.internal.hash.ValueHash;
import io.enginesql.function.internal.string.FormattingFunctions;
import io.enginesql.function.internal.support.Items;
import io.enginesql.types.DataType;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.util.Objects;

/** Finds the most frequent of some counted values. */
enum Modes {
  /** Of equally frequent values, the least. */
  LEAST,
  GREATEST,
  /**
   * Any of them would be right. This is nearly always the one that comes first in Spark's hash
   * table.
   */
  ANY;

  private static final int FEWEST_SLOTS = 64;
  private static final double FULLEST = 0.7;

  void append(DataType type, Items values, long[] counts, VectorBuilder out) {
    int slots = FEWEST_SLOTS;
    while (values.size() > (int) (FULLEST * slots)) {
      slots *= 2;
    }
    FlatVector vector = values.values();
    int best = values.start();
    for (int i = best + 1; i < values.end(); i++) {
      int order = Long.compare(counts[best], counts[i]);
      if (order == 0 && this == ANY) {
        order =
            Integer.compare(
                hash(type, vector, i) & (slots - 1), hash(type, vector, best) & (slots - 1));
      }
      if (order == 0) {
        order =
            this == GREATEST
                ? vector.compareValue(best, vector, i)
                : vector.compareValue(i, vector, best);
      }
      best = order < 0 ? i : best;
    }
    values.appendOrNull(best, out);
  }

  private static int hash(DataType type, FlatVector values, int row) {
    if (type.kind().isNested()) {
      return 0;
    }
    int code =
        values instanceof BytesVector
            ? (int) ValueHash.MURMUR.ofBytes(values.getBytes(row), ValueHash.SEED)
            : Objects.hashCode(FormattingFunctions.javaValue(type, values, row));
    return (int) ValueHash.MURMUR.ofInt(code, 0);
  }
}
