package io.enginesql.function.internal.aggregate;

import static io.enginesql.types.DataTypes.BinaryType;
import static io.enginesql.types.DataTypes.DoubleType;
import static io.enginesql.types.DataTypes.LongType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.BIGINT;
import static io.enginesql.udf.spi.ArgumentType.BINARY;
import static io.enginesql.udf.spi.ArgumentType.DOUBLE;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.INTEGRAL;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.aggregate.summary.CountMinSketch;
import io.enginesql.function.internal.aggregate.summary.Fractions;
import io.enginesql.function.internal.aggregate.summary.Histogram;
import io.enginesql.function.internal.aggregate.summary.HyperLogLog;
import io.enginesql.function.internal.aggregate.summary.Measures;
import io.enginesql.function.internal.aggregate.summary.Quantiles;
import io.enginesql.function.internal.aggregate.summary.SummaryAccumulator;
import io.enginesql.function.internal.support.Constants;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import java.util.List;

/** Aggregates that keep a small summary in place of all the values. */
public final class ApproximateAggregates implements FunctionFamily {
  private static final String VALUES = " FROM VALUES (4), (9), (9), (20) t(x)";
  private static final double USUAL_DEVIATION = 0.05;
  private static final int MOST_COUNTERS = 1 << 27;

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "approx_count_distinct",
                "About how many distinct values there are, with a relative standard deviation of by"
                    + " default 0.05.",
                "SELECT approx_count_distinct(x)" + VALUES,
                "3")
            .takes(ANY)
            .optional(ANY)
            .aggregate(ApproximateAggregates::countDistinct),
        function(
                "percentile_approx",
                "A value near a percentile, or near each of an array of them. Its rank is off by at"
                    + " most 1/accuracy of the rows.",
                "SELECT percentile_approx(x, 0.5)" + VALUES,
                "9")
            .alias("approx_percentile")
            .takes(Measures.ANY_MEASURE, Fractions.ARGUMENT)
            .optional(INTEGRAL, Literal.of(10_000))
            .aggregate(ApproximateAggregates::percentile),
        function(
                "histogram_numeric",
                "A histogram of at most so many bins, each with its centre `x` and its height `y`.",
                "SELECT histogram_numeric(x, 2)" + VALUES,
                "[{7, 3.0}, {20, 1.0}]")
            .takes(Measures.ANY_MEASURE, INT)
            .aggregate(ApproximateAggregates::histogram),
        function(
                "count_min_sketch",
                "A count-min sketch in Spark's binary format, given its relative error, its"
                    + " confidence and a seed.",
                "SELECT length(count_min_sketch(x, 0.25D, 0.75D, 7))" + VALUES,
                "164")
            .takes(
                INTEGRAL.or(STRING).or(BINARY).exactly(),
                DOUBLE.exactly(),
                DOUBLE.exactly(),
                INT.or(BIGINT).exactly())
            .named("column", "epsilon", "confidence", "seed")
            .aggregate(ApproximateAggregates::countMin));
  }

  private static AggregateCall countDistinct(CallSite call) {
    double deviation = USUAL_DEVIATION;
    if (call.count() == 2) {
      if (!call.type(1).kind().isNumeric()
          || !call.isConstant(1)
          || !(call.constant(1) instanceof Number given)) {
        throw call.wrongType(1, "a constant DOUBLE");
      }
      deviation = given.doubleValue();
    }
    double bits = HyperLogLog.indexBits(deviation);
    if (!(bits >= HyperLogLog.FEWEST_INDEX_BITS && bits <= HyperLogLog.MOST_INDEX_BITS)) {
      throw call.error(
          "FAILED_FUNCTION_CALL", "the relative standard deviation must be from 0.00014 to 0.39.");
    }
    call.showAs(call.distinct() ? "{name}(DISTINCT {0})" : "{name}({0})");
    DataType type = call.type(0);
    return SummaryAccumulator.summarize(
        call, LongType, false, () -> new HyperLogLog(type, (int) bits));
  }

  private static AggregateCall percentile(CallSite call) {
    Fractions fractions = Fractions.of(call, 1);
    double error = 1.0 / Constants.inRange(call, 2, 1, Integer.MAX_VALUE);
    DataType type = call.type(0);
    return SummaryAccumulator.summarize(
        call, fractions.resultType(type), true, () -> new Quantiles(type, error, fractions));
  }

  private static AggregateCall histogram(CallSite call) {
    int bins = (int) Constants.inRange(call, 1, 2, Integer.MAX_VALUE);
    DataType type = call.type(0);
    return SummaryAccumulator.summarize(
        call,
        new ArrayType(new StructType().add("x", type).add("y", DoubleType), true),
        true,
        () -> new Histogram(type, bins));
  }

  private static AggregateCall countMin(CallSite call) {
    double error = (Double) Constants.require(call, 1);
    double confidence = (Double) Constants.require(call, 2);
    int seed = ((Long) Constants.require(call, 3)).intValue();
    double width = Math.ceil(2 / error);
    double depth = Math.ceil(-Math.log1p(-confidence) / Math.log(2));
    if (!(width >= 1 && depth >= 1 && width * depth <= MOST_COUNTERS)) {
      throw call.mismatch(
          "VALUE_OUT_OF_RANGE",
          "the error must be positive, the confidence between 0 and 1, and the sketch under 1 GB.");
    }
    return SummaryAccumulator.summarize(
        call, BinaryType, false, () -> new CountMinSketch((int) depth, (int) width, seed));
  }
}
