package io.enginesql.function.internal.misc;

import static io.enginesql.types.DataTypes.LongType;
import static io.enginesql.udf.spi.ArgumentType.BIGINT;
import static io.enginesql.udf.spi.ArgumentType.BINARY;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;

/** Exact counts of distinct integers, which are split into buckets with one bitmap each. */
public final class BitmapFunctions implements FunctionFamily {
  public static final int BITS = 32_768;

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "bitmap_bucket_number",
                "The bucket that an integer belongs to.",
                "bitmap_bucket_number(40000)",
                "2")
            .takes(BIGINT)
            .returns(
                LongType,
                task ->
                    Kernels.longToLong(value -> value > 0 ? 1 + (value - 1) / BITS : value / BITS)),
        function(
                "bitmap_bit_position",
                "The bit that stands for an integer in its bucket's bitmap.",
                "bitmap_bit_position(40000)",
                "7231")
            .takes(BIGINT)
            .returns(
                LongType,
                task -> Kernels.longToLong(value -> (value > 0 ? value - 1 : -value) % BITS)),
        function("bitmap_count", "The number of bits that are set.", "bitmap_count(X'0F01')", "5")
            .takes(BINARY.exactly())
            .returns(
                LongType,
                task ->
                    Kernels.bytesToLong(
                        (data, start, length) ->
                            BitSet.valueOf(ByteBuffer.wrap(data, start, length)).cardinality())));
  }
}
