package io.enginesql.function.internal.hash;

import io.enginesql.function.internal.support.Items;
import io.enginesql.rdd.internal.collect.Murmur3;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.WideVector;
import io.enginesql.vector.internal.XxHash64;

/** The two hashes of SQL values whose every bit is fixed, because tables hold their results. */
public enum ValueHash {
  /** 32-bit MurmurHash3, but each byte after the last whole word is mixed in as a word. */
  MURMUR {
    @Override
    public long ofInt(int value, long seed) {
      return Murmur3.finish(Murmur3.mix((int) seed, value), Integer.BYTES);
    }

    @Override
    long ofLong(long value, long seed) {
      return Murmur3.finish(
          Murmur3.mix(Murmur3.mix((int) seed, (int) value), (int) (value >>> Integer.SIZE)),
          Long.BYTES);
    }

    @Override
    public long ofBytes(Bytes value, long seed) {
      int hash = (int) seed;
      int position = value.start();
      for (; position + Integer.BYTES <= value.end(); position += Integer.BYTES) {
        hash = Murmur3.mix(hash, (int) Bytes.partialLongAt(value.data(), position, Integer.BYTES));
      }
      for (; position < value.end(); position++) {
        hash = Murmur3.mix(hash, value.data()[position]);
      }
      return Murmur3.finish(hash, value.length());
    }
  },

  XX {
    @Override
    public long ofInt(int value, long seed) {
      return XxHash64.hashInt(value, seed);
    }

    @Override
    long ofLong(long value, long seed) {
      return XxHash64.hashLong(value, seed);
    }

    @Override
    public long ofBytes(Bytes value, long seed) {
      return XxHash64.hash(value.data(), value.start(), value.length(), seed);
    }
  };

  public static final long SEED = 42;

  public abstract long ofInt(int value, long seed);

  abstract long ofLong(long value, long seed);

  public abstract long ofBytes(Bytes value, long seed);

  /** The hash of a value, which for null is the seed. */
  public long of(DataType type, FlatVector values, int row, long seed) {
    if (values.isNull(row)) {
      return seed;
    }
    // Adding zero turns a negative zero into a positive one.
    return switch (type.kind()) {
      case NULL, BOOLEAN, BYTE, SHORT, INTEGER, DATE, YEAR_MONTH_INTERVAL ->
          ofInt(values.getInt(row), seed);
      case LONG, TIME, TIMESTAMP, TIMESTAMP_NTZ, DAY_TIME_INTERVAL ->
          ofLong(values.getLong(row), seed);
      case FLOAT -> ofInt(Float.floatToIntBits((float) values.getDouble(row) + 0f), seed);
      case DOUBLE -> ofLong(Double.doubleToLongBits(values.getDouble(row) + 0.0), seed);
      case DECIMAL ->
          values instanceof WideVector wide
              ? ofBytes(Bytes.of(wide.getUnscaled(row).toByteArray()), seed)
              : ofLong(values.getLong(row), seed);
      case STRING, BINARY -> ofBytes(values.getBytes(row), seed);
      case CALENDAR_INTERVAL -> ofInterval((StructVector) values, row, seed);
      case ARRAY, MAP -> ofItems(Layout.elementType(type), Items.of(values, row), seed);
      case STRUCT -> ofFields((StructType) type, (StructVector) values, row, seed);
    };
  }

  private long ofInterval(StructVector parts, int row, long seed) {
    return ofInt(
        parts.field(0).getInt(row),
        ofInt(parts.field(1).getInt(row), ofLong(parts.field(2).getLong(row), seed)));
  }

  private long ofItems(DataType type, Items items, long seed) {
    long hash = seed;
    for (int i = items.start(); i < items.end(); i++) {
      hash = of(type, items.values(), i, hash);
    }
    return hash;
  }

  private long ofFields(StructType type, StructVector structs, int row, long seed) {
    long hash = seed;
    for (int i = 0; i < type.size(); i++) {
      hash = of(type.apply(i).dataType(), structs.field(i), row, hash);
    }
    return hash;
  }
}
