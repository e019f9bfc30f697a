package io.enginesql.source.internal.parquet.write;

import io.enginesql.source.internal.parquet.page.LittleEndian;
import io.enginesql.source.internal.parquet.page.PlainValues;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.VectorBuilder;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.parquet.format.BoundaryOrder;
import org.apache.parquet.format.ColumnIndex;
import org.apache.parquet.format.Statistics;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** The bounds and null counts of a chunk and of its pages. */
final class ChunkStatistics {
  private static final int LONGEST_BOUND = 64;

  private final SchemaWriter.Column column;
  private final ColumnIndex index = new ColumnIndex().setBoundary_order(BoundaryOrder.UNORDERED);
  private final VectorBuilder pageBounds;
  private long nulls;

  /** False for INT96 and once a NaN has come, which readers order in different ways. */
  private boolean ordered;

  ChunkStatistics(SchemaWriter.Column column) {
    this.column = column;
    this.pageBounds = VectorBuilder.of(column.type(), 2);
    this.ordered = column.element().type != Type.INT96;
  }

  /**
   * @param values those of the page that are not null
   */
  void addPage(FlatVector values, int nullCount) {
    nulls += nullCount;
    byte[][] bounds = {new byte[0], new byte[0]};
    if (values.size() > 0) {
      FlatVector extremes = extremes(values);
      ordered &= !(extremes instanceof DoubleVector && Double.isNaN(extremes.getDouble(1)));
      pageBounds.appendAll(extremes);
      bounds = encode(extremes);
    }
    index.addToNull_pages(values.size() == 0);
    index.addToNull_counts(nullCount);
    index.addToMin_values(ByteBuffer.wrap(bounds[0]));
    index.addToMax_values(ByteBuffer.wrap(bounds[1]));
  }

  @Nullable ColumnIndex index() {
    return ordered ? index : null;
  }

  Statistics total() {
    Statistics statistics = new Statistics().setNull_count(nulls);
    if (ordered && pageBounds.size() > 0) {
      FlatVector extremes = extremes(pageBounds.build());
      byte[][] bounds = encode(extremes);
      statistics.setMin_value(bounds[0]).setMax_value(bounds[1]);
      if (extremes instanceof BytesVector bytes) {
        statistics.setIs_min_value_exact(bytes.lengths()[0] <= LONGEST_BOUND);
        statistics.setIs_max_value_exact(bytes.lengths()[1] <= LONGEST_BOUND);
      }
    }
    return statistics;
  }

  /** The least and the greatest value. */
  private static FlatVector extremes(FlatVector values) {
    if (values instanceof LongVector vector) {
      long[] longs = vector.values();
      long least = Long.MAX_VALUE;
      long greatest = Long.MIN_VALUE;
      for (int row = 0; row < values.size(); row++) {
        least = Math.min(least, longs[row]);
        greatest = Math.max(greatest, longs[row]);
      }
      return new LongVector(new long[] {least, greatest}, null, 2);
    }
    int[] rows = new int[2];
    for (int row = 1; row < values.size(); row++) {
      if (values.compareValue(row, values, rows[0]) < 0) {
        rows[0] = row;
      } else if (values.compareValue(row, values, rows[1]) > 0) {
        rows[1] = row;
      }
    }
    FlatVector extremes = values.gather(rows, 2);
    if (extremes instanceof DoubleVector) {
      // The zeros compare equal here, but not in every reader.
      double least = extremes.getDouble(0);
      return new DoubleVector(
          new double[] {least == 0 ? -0.0 : least, extremes.getDouble(1) + 0.0}, null, 2);
    }
    return extremes;
  }

  private byte[][] encode(FlatVector extremes) {
    FlatVector physical = PhysicalTypes.physical(column, extremes);
    if (physical instanceof BytesVector) {
      return new byte[][] {
        shortened(physical.getBytes(0), false), shortened(physical.getBytes(1), true)
      };
    }
    byte[][] bounds = new byte[2][Long.BYTES];
    for (int i = 0; i < bounds.length; i++) {
      LittleEndian.putLong(bounds[i], 0, physical.getLong(i));
      bounds[i] = Arrays.copyOf(bounds[i], Math.max(1, PlainValues.width(column.element())));
    }
    return bounds;
  }

  /** A short value that still bounds a long one, and is still UTF-8 if that was. */
  private static byte[] shortened(Bytes value, boolean upper) {
    if (value.length() <= LONGEST_BOUND) {
      return value.toArray();
    }
    for (int end = LONGEST_BOUND; end > 0; end--) {
      boolean betweenCharacters = (value.byteAt(end) & 0xc0) != 0x80;
      int last = value.byteAt(end - 1) & 0xff;
      // These can grow by one without changing what kind of byte they are.
      boolean canGrow = last < 0x7f || (last >= 0x80 && last < 0xbf);
      if (betweenCharacters && (!upper || canGrow)) {
        byte[] bound = value.slice(0, end).toArray();
        bound[end - 1] += (byte) (upper ? 1 : 0);
        return bound;
      }
    }
    return upper ? value.toArray() : new byte[0];
  }
}
