package io.enginesql.function.internal.aggregate;

import static io.enginesql.types.DataTypes.BinaryType;
import static io.enginesql.udf.spi.ArgumentType.BIGINT;
import static io.enginesql.udf.spi.ArgumentType.BINARY;
import static io.enginesql.udf.spi.ArgumentType.BOOLEAN;
import static io.enginesql.udf.spi.ArgumentType.INTEGRAL;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.aggregate.accumulator.BitAccumulator;
import io.enginesql.function.internal.aggregate.accumulator.BitAccumulator.Operator;
import io.enginesql.function.internal.aggregate.summary.Summary;
import io.enginesql.function.internal.aggregate.summary.SummaryAccumulator;
import io.enginesql.function.internal.misc.BitmapFunctions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Aggregates of booleans, bits and bitmaps. */
public final class BitAggregates implements FunctionFamily {
  private static final String NUMBERS = " FROM VALUES (6), (NULL), (12) t(x)";
  private static final String BITMAPS = " FROM VALUES (X'06'), (X'0C') t(x)";

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "count_if",
                "The number of rows in which the condition is true.",
                "SELECT count_if(x > 6)" + NUMBERS,
                "1")
            .takes(BOOLEAN)
            .aggregate(
                call ->
                    new AggregateCall(
                        CoreAggregates.count(),
                        call.distinct() ? call.arguments() : List.of(),
                        call.distinct(),
                        call.argument(0))),
        function(
                "bool_and",
                "Whether all the conditions that are not null are true.",
                "SELECT bool_and(x > 6)" + NUMBERS,
                "false")
            .alias("every")
            .takes(BOOLEAN)
            .aggregate(call -> combine(call, Operator.AND)),
        function(
                "bool_or",
                "Whether some condition is true.",
                "SELECT bool_or(x > 6)" + NUMBERS,
                "true")
            .alias("any", "some")
            .takes(BOOLEAN)
            .aggregate(call -> combine(call, Operator.OR)),
        function(
                "bit_and",
                "The bits that all the integers have.",
                "SELECT bit_and(x)" + NUMBERS,
                "4")
            .takes(INTEGRAL)
            .aggregate(call -> combine(call, Operator.AND)),
        function("bit_or", "The bits that some integer has.", "SELECT bit_or(x)" + NUMBERS, "14")
            .takes(INTEGRAL)
            .aggregate(call -> combine(call, Operator.OR)),
        function(
                "bit_xor",
                "The bits that an odd number of the integers have.",
                "SELECT bit_xor(x)" + NUMBERS,
                "10")
            .takes(INTEGRAL)
            .aggregate(call -> combine(call, Operator.XOR)),
        function(
                "bitmap_construct_agg",
                "A bitmap with the given bits set, as `bitmap_bit_position` numbers them.",
                "SELECT bitmap_count(bitmap_construct_agg(x))" + NUMBERS,
                "2")
            .takes(BIGINT)
            .aggregate(call -> bitmap(call, false)),
        function(
                "bitmap_or_agg",
                "The union of bitmaps.",
                "SELECT bitmap_count(bitmap_or_agg(x))" + BITMAPS,
                "3")
            .takes(BINARY.exactly())
            .aggregate(call -> bitmap(call, false)),
        function(
                "bitmap_and_agg",
                "The intersection of bitmaps.",
                "SELECT bitmap_count(bitmap_and_agg(x))" + BITMAPS,
                "1")
            .takes(BINARY.exactly())
            .aggregate(call -> bitmap(call, true)));
  }

  private static AggregateCall combine(CallSite call, Operator operator) {
    return call.aggregate(call.type(0), call.type(0), true, task -> new BitAccumulator(operator));
  }

  private static AggregateCall bitmap(CallSite call, boolean intersects) {
    return SummaryAccumulator.summarize(call, BinaryType, false, () -> new Bitmap(intersects));
  }

  private static final class Bitmap implements Summary {
    private final byte[] bits = new byte[BitmapFunctions.BITS / Byte.SIZE];
    private final boolean intersects;

    Bitmap(boolean intersects) {
      this.intersects = intersects;
      Arrays.fill(bits, (byte) (intersects ? -1 : 0));
    }

    @Override
    public void add(FlatVector values, int row) {
      if (values instanceof BytesVector) {
        merge(ByteBuffer.wrap(values.getBytes(row).toArray()));
        return;
      }
      long position = values.getLong(row);
      if (position < 0 || position >= BitmapFunctions.BITS) {
        throw new SqlException(
            "INVALID_BITMAP_POSITION",
            "A bitmap has the bits 0 to %d, but not %d."
                .formatted(BitmapFunctions.BITS - 1, position));
      }
      bits[(int) position / Byte.SIZE] |= (byte) (1 << (position % Byte.SIZE));
    }

    @Override
    public void merge(ByteBuffer state) {
      for (int i = 0; i < bits.length; i++) {
        byte other = state.hasRemaining() ? state.get() : 0;
        bits[i] = (byte) (intersects ? bits[i] & other : bits[i] | other);
      }
    }

    @Override
    public byte[] state() {
      return bits;
    }

    @Override
    public void appendResult(VectorBuilder out) {
      out.appendBytes(Bytes.of(bits));
    }

    @Override
    public long retainedBytes() {
      return bits.length;
    }
  }
}
