package io.enginesql.source.internal.parquet;

import io.enginesql.connector.Domain;
import io.enginesql.core.error.SqlException;
import io.enginesql.source.internal.file.error.CorruptFileException;
import io.enginesql.source.internal.parquet.page.Leaf;
import io.enginesql.source.internal.parquet.page.PlainValues;
import io.enginesql.source.internal.parquet.schema.LeafTypes;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.Statistics;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** The least and the greatest value of a chunk or a page, boxed in the table's type. */
record Bounds(Object minimum, Object maximum) {
  /** Null if the chunk's statistics are missing or cannot be trusted. */
  static @Nullable Bounds ofChunk(Footer footer, Leaf leaf, ColumnMetaData chunk) {
    Statistics statistics = chunk.statistics;
    if (statistics == null) {
      return null;
    }
    if (statistics.isSetMin_value() && statistics.isSetMax_value()) {
      boolean typed = footer.hasTypedOrder(leaf.index());
      return decode(footer, leaf, statistics.getMin_value(), statistics.getMax_value(), typed);
    }
    return statistics.isSetMin() && statistics.isSetMax()
        ? decode(footer, leaf, statistics.getMin(), statistics.getMax(), false)
        : null;
  }

  /**
   * @param typed whether the writer compared as the logical type says, and not as signed numbers
   */
  static @Nullable Bounds decode(Footer footer, Leaf leaf, byte[] low, byte[] high, boolean typed) {
    Type physical = leaf.element().type;
    boolean bytes = physical == Type.BYTE_ARRAY || physical == Type.FIXED_LEN_BYTE_ARRAY;
    TypeKind kind = leaf.type().kind();
    boolean whole = low.length == leaf.element().type_length && low.length == high.length;
    if (physical == Type.INT96
        || kind == TypeKind.CALENDAR_INTERVAL
        || (!typed && (bytes || LeafTypes.isUnsigned(leaf.element())))
        || (physical == Type.FIXED_LEN_BYTE_ARRAY && !whole)) {
      return null;
    }
    Object minimum = value(leaf, low);
    Object maximum = value(leaf, high);
    if (minimum == null
        || maximum == null
        || Values.compare(minimum, maximum) > 0
        || minimum.equals(Double.NaN)
        || !footer.calendar().keepsBound(leaf.type(), minimum)) {
      return null;
    }
    return new Bounds(minimum, maximum);
  }

  boolean overlaps(Domain domain) {
    // Writers leave NaN out of their bounds, and SQL puts it above everything.
    return domain.overlaps(minimum, maximum)
        || (maximum instanceof Double && domain.overlaps(Double.NaN, Double.NaN));
  }

  /** Whether every value between the bounds passes. */
  boolean within(Domain domain) {
    return domain.values() == null
        && domain.overlaps(minimum, minimum)
        && domain.overlaps(maximum, maximum);
  }

  private static @Nullable Object value(Leaf leaf, byte[] plain) {
    FlatVector physical = PlainValues.single(leaf.element(), plain);
    try {
      return physical == null
          ? null
          : Values.get(leaf.type(), leaf.conversion().apply(physical), 0);
    } catch (SqlException | ArithmeticException | CorruptFileException unconvertible) {
      return null;
    }
  }
}
