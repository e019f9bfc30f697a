package io.enginesql.udf.spi;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.error.SqlException;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Turns a plain method into a kernel. Unless said otherwise, a row with a null argument gives null,
 * and the method does not see it. "Long" and "double" mean the layouts, so a date or a short
 * decimal is a long here.
 */
public final class Kernels {
  private Kernels() {}

  /** A function of one string or binary value. */
  @FunctionalInterface
  public interface BytesToLong {
    long apply(byte[] data, int start, int length);
  }

  /** A function of any arguments, which appends exactly one value, or a null, to the result. */
  @FunctionalInterface
  public interface RowFunction {
    void apply(FlatVector[] arguments, int row, VectorBuilder result);
  }

  /** A function of values that are boxed as {@link Values} says. */
  @FunctionalInterface
  public interface BoxedFunction {
    @Nullable Object apply(List<Object> arguments);
  }

  public static Kernel longToLong(LongUnaryOperator function) {
    return specialize(LongToLongLoop.class, function);
  }

  public static Kernel longsToLong(LongBinaryOperator function) {
    return specialize(LongsToLongLoop.class, function);
  }

  public static Kernel doubleToDouble(DoubleUnaryOperator function) {
    return specialize(DoubleToDoubleLoop.class, function);
  }

  public static Kernel doublesToDouble(DoubleBinaryOperator function) {
    return specialize(DoublesToDoubleLoop.class, function);
  }

  public static Kernel longToDouble(LongToDoubleFunction function) {
    return specialize(LongToDoubleLoop.class, function);
  }

  public static Kernel doubleToLong(DoubleToLongFunction function) {
    return specialize(DoubleToLongLoop.class, function);
  }

  public static Kernel bytesToLong(BytesToLong function) {
    return specialize(BytesToLongLoop.class, function);
  }

  public static Kernel rows(DataType resultType, RowFunction function) {
    return specialize(RowLoop.class, function, resultType, true);
  }

  /** Like {@link #rows}, but the function sees rows with nulls too. */
  public static Kernel rowsWithNulls(DataType resultType, RowFunction function) {
    return specialize(RowLoop.class, function, resultType, false);
  }

  /** The slow and simple way, for rare functions. */
  public static Kernel boxed(
      List<DataType> argumentTypes, DataType resultType, BoxedFunction function) {
    return rows(
        resultType,
        (arguments, row, result) -> {
          List<Object> values = new ArrayList<>(arguments.length);
          for (int i = 0; i < arguments.length; i++) {
            values.add(requireNonNull(Values.get(argumentTypes.get(i), arguments[i], row)));
          }
          Values.append(result, function.apply(values));
        });
  }

  /** A kernel that gives null for each row on which the given one fails. */
  public static Kernel nullOnError(DataType resultType, Kernel kernel) {
    return (arguments, rows) -> {
      try {
        return kernel.apply(arguments, rows);
      } catch (SqlException someRowFailed) {
        return rowByRow(resultType, kernel, new Batch(arguments, rows));
      }
    };
  }

  private static Vector rowByRow(DataType resultType, Kernel kernel, Batch arguments) {
    VectorBuilder result = VectorBuilder.of(resultType, arguments.size());
    for (int row = 0; row < arguments.size(); row++) {
      try {
        result.appendAll(kernel.apply(arguments.slice(row, 1).columns(), 1));
      } catch (SqlException thisRowFailed) {
        result.appendNull();
      }
    }
    return result.build();
  }

  private static Kernel specialize(Class<? extends Kernel> loop, Object... constructorArguments) {
    return LoopCopies.instantiate(loop, constructorArguments);
  }
}
