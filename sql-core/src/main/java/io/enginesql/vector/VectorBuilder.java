package io.enginesql.vector;

import io.enginesql.core.error.SqlException;
import io.enginesql.types.DataType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes a flat vector by appending, and copies what it is given, so that the result keeps nothing
 * else alive.
 *
 * <p>The typed append methods are for convenience, and each works on one layout.
 */
public abstract sealed class VectorBuilder
    permits LongBuilder, DoubleBuilder, WideBuilder, BytesBuilder, ArrayBuilder, StructBuilder {
  static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

  int size;
  private int capacity;
  private long @Nullable [] nulls;

  VectorBuilder(int capacity) {
    this.capacity = capacity;
  }

  public static VectorBuilder of(DataType type, int expectedRows) {
    return switch (Layout.of(type)) {
      case LONG -> new LongBuilder(expectedRows);
      case DOUBLE -> new DoubleBuilder(expectedRows);
      case WIDE -> new WideBuilder(expectedRows);
      case BYTES -> new BytesBuilder(expectedRows);
      case ARRAY -> new ArrayBuilder(of(Layout.elementType(type), expectedRows), expectedRows);
      case STRUCT ->
          new StructBuilder(
              Layout.fieldTypes(type).stream()
                  .map(field -> of(field, expectedRows))
                  .toArray(VectorBuilder[]::new),
              expectedRows);
    };
  }

  public final int size() {
    return size;
  }

  /** The rows so far, without a copy. Appending may go on, and does not disturb the result. */
  public abstract FlatVector build();

  public final void appendNull() {
    reserve(1);
    appendPlaceholder();
    markNull(size - 1);
  }

  /** Takes back the last row, which no built vector may have. */
  public void removeLast() {
    size--;
    if (nulls != null) {
      nulls[size >>> 6] &= ~(1L << size);
    }
  }

  public final void append(FlatVector source, int row) {
    if (source.isNull(row)) {
      appendNull();
    } else {
      appendValue(source, row);
    }
  }

  public final void append(FlatVector source, int[] rows, int count) {
    reserve(count);
    int first = size;
    appendSlots(source, rows, count);
    long[] added = Nulls.gather(source.nulls, rows, count);
    if (added != null) {
      markNulls(first, added);
    }
  }

  public final void appendAll(Vector source) {
    if (source instanceof DictionaryVector dictionary) {
      append(dictionary.dictionary(), dictionary.indices(), source.size);
    } else if (source instanceof ConstantVector constant) {
      append(constant.value(), new int[source.size], source.size);
    } else {
      append((FlatVector) source, Selections.firstRows(source.size), source.size);
    }
  }

  public final void appendLong(long value) {
    ((LongBuilder) this).append(value);
  }

  public final void appendBoolean(boolean value) {
    appendLong(value ? 1 : 0);
  }

  public final void appendDouble(double value) {
    ((DoubleBuilder) this).append(value);
  }

  public final void appendBytes(Bytes value) {
    ((BytesBuilder) this).append(value.data(), value.start(), value.length());
  }

  public final void appendString(String value) {
    appendBytes(Bytes.of(value));
  }

  /** Appends a decimal that already has the type's scale and fits its precision. */
  public final void appendDecimal(BigDecimal value) {
    BigInteger unscaled = value.unscaledValue();
    if (this instanceof WideBuilder wide) {
      wide.append(unscaled.shiftRight(Long.SIZE).longValue(), unscaled.longValue());
    } else {
      appendLong(unscaled.longValueExact());
    }
  }

  /** Appends a row of the source that is not null. */
  abstract void appendValue(FlatVector source, int row);

  /** Fills reserved slots from the source, leaving its nulls to the caller. */
  void appendSlots(FlatVector source, int[] rows, int count) {
    for (int i = 0; i < count; i++) {
      append(source, rows[i]);
    }
  }

  /** Fills a reserved slot that will be marked null. */
  void appendPlaceholder() {
    size++;
  }

  abstract void resize(int newCapacity);

  final long @Nullable [] nulls() {
    return nulls;
  }

  final void reserve(int more) {
    if (more > capacity - size) {
      capacity = grownCapacity(capacity, (long) size + more);
      resize(capacity);
      if (nulls != null) {
        nulls = Arrays.copyOf(nulls, (capacity + 63) >>> 6);
      }
    }
  }

  static int grownCapacity(int current, long needed) {
    if (needed > LARGEST_ARRAY) {
      throw new SqlException(
          "COLUMN_TOO_LARGE",
          "One column of a batch would exceed 2 GB. Lower engine.sql.batchRows, or use smaller"
              + " values.");
    }
    return (int) Math.min(LARGEST_ARRAY, Math.max(needed, Math.max(8, 2L * current)));
  }

  private void markNulls(int first, long[] added) {
    if (nulls == null) {
      nulls = Nulls.allocate(capacity);
    }
    for (int i = 0; i < added.length; i++) {
      int word = (first >>> 6) + i;
      nulls[word] |= added[i] << first;
      long carried = (added[i] >>> 1) >>> ~first;
      if (carried != 0) {
        nulls[word + 1] |= carried;
      }
    }
  }

  private void markNull(int row) {
    if (nulls == null) {
      nulls = Nulls.allocate(capacity);
    }
    Nulls.set(nulls, row);
  }
}
