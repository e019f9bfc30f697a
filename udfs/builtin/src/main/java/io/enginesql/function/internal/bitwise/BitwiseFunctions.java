package io.enginesql.function.internal.bitwise;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.BIGINT;
import static io.enginesql.udf.spi.ArgumentType.BOOLEAN;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.INTEGRAL;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.arithmetic.Arithmetic;
import io.enginesql.function.internal.number.Integers;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import java.util.List;

/** Logic, shifts and counts of bits. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class BitwiseFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        logic(
            function("&", "The bits that are set in both.", "12 & 10", "8"),
            task -> Kernels.longsToLong((left, right) -> left & right)),
        logic(
            function("|", "The bits that are set in either.", "12 | 10", "14"),
            task -> Kernels.longsToLong((left, right) -> left | right)),
        logic(
            function("^", "The bits that are set in just one.", "12 ^ 10", "6"),
            task -> Kernels.longsToLong((left, right) -> left ^ right)),
        function("~", "The value with every bit flipped.", "~12", "-13")
            .takes(INTEGRAL)
            .shownAs("~{0}")
            .scalar(call -> call.strict(call.type(0), task -> Kernels.longToLong(value -> ~value))),
        shift(
            function("shiftleft", "Shifts bits to the left.", "shiftleft(3, 4)", "48").alias("<<"),
            task -> Kernels.longsToLong((value, count) -> (int) value << (int) count),
            task -> Kernels.longsToLong((value, count) -> value << count)),
        shift(
            function(
                    "shiftright",
                    "Shifts bits to the right, keeping the sign.",
                    "shiftright(-48, 4)",
                    "-3")
                .alias(">>"),
            task -> Kernels.longsToLong((value, count) -> (int) value >> (int) count),
            task -> Kernels.longsToLong((value, count) -> value >> count)),
        shift(
            function(
                    "shiftrightunsigned",
                    "Shifts bits to the right, filling with zeros.",
                    "shiftrightunsigned(-1, 28)",
                    "15")
                .alias(">>>"),
            task -> Kernels.longsToLong((value, count) -> (int) value >>> (int) count),
            task -> Kernels.longsToLong((value, count) -> value >>> count)),
        function("bit_count", "The number of bits that are set, out of 64.", "bit_count(13)", "3")
            .takes(INTEGRAL.or(BOOLEAN).exactly())
            .returns(DataTypes.IntegerType, task -> Kernels.longToLong(Long::bitCount)),
        function(
                "bit_get", "The bit at a place, counted from 0 at the right.", "bit_get(4, 2)", "1")
            .alias("getbit")
            .takes(INTEGRAL, INT)
            .scalar(
                call -> {
                  int bits = Integers.bits(call.type(0));
                  return call.strict(
                      DataTypes.ByteType,
                      task -> Kernels.longsToLong((value, place) -> bit(value, place, bits)));
                }));
  }

  private static FunctionDeclaration logic(
      FunctionDeclaration.Builder function, Kernel.Factory kernels) {
    return function
        .takes(ANY, ANY)
        .shownAs("({0} {name} {1})")
        .scalar(
            call -> {
              DataType type =
                  call.commonType(call.types())
                      .flatMap(common -> call.implicitType(common, INTEGRAL))
                      .orElseThrow(() -> Arithmetic.mismatch(call));
              return call.with(call.cast(call.argument(0), type), call.cast(call.argument(1), type))
                  .strict(type, kernels);
            });
  }

  private static FunctionDeclaration shift(
      FunctionDeclaration.Builder function, Kernel.Factory ofInts, Kernel.Factory ofLongs) {
    return function
        .takes(INT.or(BIGINT), INT)
        .scalar(
            call -> {
              if (!call.name().startsWith("shift")) {
                call.showAs("({0} {name} {1})");
              }
              return call.strict(
                  call.type(0), call.type(0).kind() == TypeKind.LONG ? ofLongs : ofInts);
            });
  }

  private static long bit(long value, long place, int bits) {
    if (place < 0 || place >= bits) {
      throw new SqlException(
          "INVALID_PARAMETER_VALUE.BIT_POSITION_RANGE",
          "A bit's place is from 0 to " + (bits - 1) + ", not " + place + ".");
    }
    return (value >> place) & 1;
  }
}
