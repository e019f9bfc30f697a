package io.enginesql.planner.internal.binder.relation;

import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.udf.spi.Operation;
import java.util.Collections;
import java.util.List;

/** How often a row is in a sample with replacement. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
final class PoissonCopies {
  private static final DataType COPIES =
      new ArrayType(new StructType().add("copy", DataTypes.LongType, false), false);

  private PoissonCopies() {}

  /**
   * An array with an element for each copy, given a uniform number and the mean number of copies.
   */
  static Expression of(Expression draw, double mean) {
    Kernel.Factory kernels =
        task ->
            Kernels.boxed(
                List.of(DataTypes.DoubleType),
                COPIES,
                arguments ->
                    Collections.nCopies(count((Double) arguments.get(0), mean), List.of(0L)));
    Operation operation =
        new Operation(
            "poisson_copies",
            mean,
            Operation.NullHandling.STRICT,
            Operation.Volatility.ALWAYS_SAME,
            kernels,
            null);
    return new Expression.Invoke(operation, List.of(draw), COPIES, false);
  }

  /** Inverts the distribution function, with logarithms so that a large mean does not underflow. */
  private static int count(double draw, double mean) {
    double logProbability = -mean;
    double total = Math.exp(logProbability);
    int count = 0;
    while (total <= draw && (count < mean || logProbability > -40)) {
      count++;
      logProbability += Math.log(mean / count);
      total += Math.exp(logProbability);
    }
    return count;
  }
}
