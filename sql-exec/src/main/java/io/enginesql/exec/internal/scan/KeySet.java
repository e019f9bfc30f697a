package io.enginesql.exec.internal.scan;

import static java.util.Objects.requireNonNull;

import io.enginesql.connector.Domain;
import io.enginesql.exec.internal.hash.LongRange;
import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The keys on one side of a join, for discarding rows of the other side early. It is exact for
 * integers that lie close together, and a Bloom filter otherwise. It never contains null.
 */
public final class KeySet implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SMALL_BITMAP = 1 << 23;
  private static final int BITMAP_BITS_PER_KEY = 256;
  private static final int LARGEST_BITMAP = 1 << 30;
  private static final int KEYS_PER_BLOOM_WORD = 4;
  private static final int SPARSE_BITS_PER_KEY = 40;

  private final DataType type;
  private final @Nullable LongRange range;
  private final boolean exact;
  private final long[] words;

  /** Whether so few values will pass that a branch on each is predicted well. */
  private final boolean sparse;

  public KeySet(DataType type, List<FlatVector> keys) {
    this.type = type;
    long count = keys.stream().mapToLong(Vector::size).sum();
    range =
        Layout.of(type) == Layout.LONG
            ? keys.stream()
                .map(part -> LongRange.of((LongVector) part))
                .reduce(LongRange.EMPTY, LongRange::union)
            : null;
    exact =
        range != null
            && range.span()
                <= Math.min(LARGEST_BITMAP, Math.max(SMALL_BITMAP, count * BITMAP_BITS_PER_KEY));
    sparse = range != null && count * SPARSE_BITS_PER_KEY < range.span();
    // A bitmap ends in a bit that is never set, which all values outside the range are mapped to.
    words =
        new long
            [exact
                ? (int) (requireNonNull(range).span() / Long.SIZE) + 1
                : (int) Long.highestOneBit(count / KEYS_PER_BLOOM_WORD + 1) * 2];
    for (FlatVector part : keys) {
      Cancellation.check();
      add(part);
    }
  }

  public long retainedBytes() {
    return 8L * words.length;
  }

  /** The bounds of the keys, as a domain of the given column of a table, if they are known. */
  Optional<Domain> domain(int column) {
    if (range == null || range.isEmpty()) {
      return Optional.empty();
    }
    LongVector bounds = new LongVector(new long[] {range.low(), range.high()}, null, 2);
    return Optional.of(
        new Domain(column, Values.get(type, bounds, 0), Values.get(type, bounds, 1), null));
  }

  /** A {@link Selector} for batches of one column. */
  int select(Batch batch, int[] selected) {
    FlatVector values = batch.column(0).flatten();
    int count = 0;
    if (exact) {
      count = selectInBitmap(((LongVector) values).values(), batch.size(), selected);
    } else {
      for (int row = 0; row < batch.size(); row++) {
        long hash = values.hashValue(row);
        long missing = bloomBits(hash) & ~words[bloomWord(hash)];
        selected[count] = row;
        count += (int) (~(missing | -missing) >>> 63);
      }
    }
    return Nulls.removeNulls(values.nulls(), selected, count);
  }

  private int selectInBitmap(long[] values, int size, int[] selected) {
    long[] bitmap = words;
    long low = requireNonNull(range).low();
    long span = (long) range.span();
    int count = 0;
    if (sparse) {
      for (int row = 0; row < size; row++) {
        if (bitAt(bitmap, values[row] - low, span) != 0) {
          selected[count++] = row;
        }
      }
      return count;
    }
    for (int row = 0; row < size; row++) {
      selected[count] = row;
      count += bitAt(bitmap, values[row] - low, span);
    }
    return count;
  }

  private static int bitAt(long[] bitmap, long offset, long span) {
    long outside = (offset | (span - offset)) >> 63;
    long bit = (offset & ~outside) | (span & outside);
    return (int) (bitmap[(int) (bit >>> 6)] >>> bit) & 1;
  }

  private void add(FlatVector keys) {
    long low = range == null ? 0 : range.low();
    for (int row = 0; row < keys.size(); row++) {
      if (keys.isNull(row)) {
        continue;
      }
      if (exact) {
        long bit = keys.getLong(row) - low;
        words[(int) (bit >>> 6)] |= 1L << bit;
      } else {
        long hash = keys.hashValue(row);
        words[bloomWord(hash)] |= bloomBits(hash);
      }
    }
  }

  private int bloomWord(long hash) {
    return (int) (hash >>> 36) & (words.length - 1);
  }

  private static long bloomBits(long hash) {
    return 1L << (hash >>> 18) | 1L << (hash >>> 24) | 1L << (hash >>> 30);
  }
}
