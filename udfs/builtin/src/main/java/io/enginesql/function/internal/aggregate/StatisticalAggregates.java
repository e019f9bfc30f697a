package io.enginesql.function.internal.aggregate;

import static io.enginesql.function.internal.aggregate.accumulator.Moments.COUNT;
import static io.enginesql.function.internal.aggregate.accumulator.Moments.CUBES;
import static io.enginesql.function.internal.aggregate.accumulator.Moments.FOURTHS;
import static io.enginesql.function.internal.aggregate.accumulator.Moments.MEAN;
import static io.enginesql.function.internal.aggregate.accumulator.Moments.OTHER_MEAN;
import static io.enginesql.function.internal.aggregate.accumulator.Moments.OTHER_SQUARES;
import static io.enginesql.function.internal.aggregate.accumulator.Moments.PRODUCTS;
import static io.enginesql.function.internal.aggregate.accumulator.Moments.SQUARES;
import static io.enginesql.types.DataTypes.DoubleType;
import static io.enginesql.udf.spi.ArgumentType.DOUBLE;
import static io.enginesql.udf.spi.ArgumentType.NUMERIC;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.aggregate.accumulator.Moments;
import io.enginesql.function.internal.aggregate.accumulator.MomentsAccumulator;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Resolver;
import io.enginesql.udf.spi.FunctionFamily;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spread, shape, correlation and linear regression. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class StatisticalAggregates implements FunctionFamily {
  private static final String VALUES = " FROM VALUES (2), (4), (6) t(x)";
  private static final String PAIRS = " FROM VALUES (1, 3), (2, 5), (3, 7), (9, NULL) t(x, y)";

  @Override
  public List<FunctionDeclaration> declarations() {
    return Stream.concat(description().stream(), regression().stream()).toList();
  }

  private static List<FunctionDeclaration> description() {
    return List.of(
        function("var_samp", "The variance of a sample.", "SELECT var_samp(x)" + VALUES, "4.0")
            .alias("variance")
            .takes(DOUBLE)
            .aggregate(of(Moments.SPREAD, sums -> ratio(sums[SQUARES], sums[COUNT] - 1))),
        function(
                "var_pop",
                "The variance of a population.",
                "SELECT var_pop(x) FROM VALUES (2), (6) t(x)",
                "4.0")
            .takes(DOUBLE)
            .aggregate(of(Moments.SPREAD, sums -> sums[SQUARES] / sums[COUNT])),
        function(
                "stddev_samp",
                "The standard deviation of a sample.",
                "SELECT stddev_samp(x)" + VALUES,
                "2.0")
            .alias("stddev", "std")
            .takes(DOUBLE)
            .aggregate(
                of(
                    Moments.SPREAD,
                    sums ->
                        sums[COUNT] == 1 ? null : Math.sqrt(sums[SQUARES] / (sums[COUNT] - 1)))),
        function(
                "stddev_pop",
                "The standard deviation of a population.",
                "SELECT stddev_pop(x) FROM VALUES (2), (6) t(x)",
                "2.0")
            .takes(DOUBLE)
            .aggregate(of(Moments.SPREAD, sums -> Math.sqrt(sums[SQUARES] / sums[COUNT]))),
        function(
                "skewness",
                "How far the values lean to one side of their mean.",
                "SELECT skewness(x)" + VALUES,
                "0.0")
            .takes(DOUBLE)
            .aggregate(
                of(
                    Moments.SHAPE,
                    sums ->
                        ratio(
                            Math.sqrt(sums[COUNT]) * sums[CUBES],
                            Math.sqrt(sums[SQUARES] * sums[SQUARES] * sums[SQUARES])))),
        function(
                "kurtosis",
                "How heavy the tails are, with 0 for a normal distribution.",
                "SELECT kurtosis(x)" + VALUES,
                "-1.5")
            .takes(DOUBLE)
            .aggregate(
                of(
                    Moments.SHAPE,
                    sums ->
                        sums[SQUARES] == 0
                            ? null
                            : sums[COUNT] * sums[FOURTHS] / (sums[SQUARES] * sums[SQUARES]) - 3)),
        function(
                "covar_samp",
                "The covariance of a sample of pairs.",
                "SELECT covar_samp(x, y)" + PAIRS,
                "2.0")
            .takes(DOUBLE, DOUBLE)
            .aggregate(of(Moments.PAIR, sums -> ratio(sums[PRODUCTS], sums[COUNT] - 1))),
        function(
                "covar_pop",
                "The covariance of a population of pairs.",
                "SELECT covar_pop(x, y) FROM VALUES (1, 2), (3, 6) t(x, y)",
                "2.0")
            .takes(DOUBLE, DOUBLE)
            .aggregate(of(Moments.PAIR, sums -> sums[PRODUCTS] / sums[COUNT])),
        function("corr", "Pearson's correlation of pairs.", "SELECT corr(x, y)" + PAIRS, "1.0")
            .takes(DOUBLE, DOUBLE)
            .aggregate(
                of(
                    Moments.PAIR,
                    sums ->
                        ratio(sums[PRODUCTS], Math.sqrt(sums[SQUARES] * sums[OTHER_SQUARES])))));
  }

  private static List<FunctionDeclaration> regression() {
    return List.of(
        function(
                "regr_count",
                "The number of pairs `(y, x)` without a null. The other `regr_` functions see only"
                    + " these.",
                "SELECT regr_count(y, x)" + PAIRS,
                "3")
            .takes(NUMERIC, NUMERIC)
            .aggregate(
                call ->
                    new AggregateCall(
                        CoreAggregates.count(),
                        call.arguments(),
                        call.distinct(),
                        Expression.TRUE)),
        function("regr_avgx", "The mean of x.", "SELECT regr_avgx(y, x)" + PAIRS, "2.0")
            .takes(NUMERIC, NUMERIC)
            .aggregate(call -> meanOfPairs(call, 1)),
        function("regr_avgy", "The mean of y.", "SELECT regr_avgy(y, x)" + PAIRS, "5.0")
            .takes(NUMERIC, NUMERIC)
            .aggregate(call -> meanOfPairs(call, 0)),
        function(
                "regr_sxx",
                "The sum of the squares of x's distances from its mean.",
                "SELECT regr_sxx(y, x)" + PAIRS,
                "2.0")
            .takes(DOUBLE, DOUBLE)
            .aggregate(of(Moments.PAIR, sums -> sums[OTHER_SQUARES])),
        function(
                "regr_syy",
                "The sum of the squares of y's distances from its mean.",
                "SELECT regr_syy(y, x)" + PAIRS,
                "8.0")
            .takes(DOUBLE, DOUBLE)
            .aggregate(of(Moments.PAIR, sums -> sums[SQUARES])),
        function(
                "regr_sxy",
                "The sum of the products of x's and y's distances from their means.",
                "SELECT regr_sxy(y, x)" + PAIRS,
                "4.0")
            .takes(DOUBLE, DOUBLE)
            .aggregate(of(Moments.PAIR, sums -> sums[PRODUCTS])),
        function(
                "regr_slope",
                "The slope of the least-squares line.",
                "SELECT regr_slope(y, x)" + PAIRS,
                "2.0")
            .takes(DOUBLE, DOUBLE)
            .aggregate(of(Moments.PAIR, sums -> ratio(sums[PRODUCTS], sums[OTHER_SQUARES]))),
        function(
                "regr_intercept",
                "Where the least-squares line crosses the y axis.",
                "SELECT regr_intercept(y, x)" + PAIRS,
                "1.0")
            .takes(DOUBLE, DOUBLE)
            .aggregate(
                of(
                    Moments.PAIR,
                    sums ->
                        sums[OTHER_SQUARES] == 0
                            ? null
                            : sums[MEAN]
                                - sums[PRODUCTS] / sums[OTHER_SQUARES] * sums[OTHER_MEAN])),
        function(
                "regr_r2",
                "The share of y's variance that the least-squares line explains.",
                "SELECT regr_r2(y, x)" + PAIRS,
                "1.0")
            .takes(DOUBLE, DOUBLE)
            .aggregate(of(Moments.PAIR, StatisticalAggregates::determination)));
  }

  private static Resolver<AggregateCall> of(Moments kind, MomentsAccumulator.Statistic statistic) {
    return call ->
        call.aggregate(
            MomentsAccumulator.stateType(kind),
            DoubleType,
            true,
            task -> new MomentsAccumulator(kind, statistic));
  }

  private static @Nullable Double ratio(double dividend, double divisor) {
    return divisor == 0 ? null : dividend / divisor;
  }

  private static @Nullable Double determination(double[] sums) {
    if (sums[OTHER_SQUARES] == 0) {
      return null;
    }
    return sums[SQUARES] == 0
        ? 1
        : sums[PRODUCTS] * sums[PRODUCTS] / (sums[SQUARES] * sums[OTHER_SQUARES]);
  }

  private static AggregateCall meanOfPairs(CallSite call, int side) {
    Expression written = call.argument(side);
    Expression value =
        written.type().kind() == TypeKind.FLOAT ? call.cast(written, DoubleType) : written;
    return new AggregateCall(
        Sums.average("avg", value.type(), call.ansi() ? Sums.Overflow.FAIL : Sums.Overflow.LEGACY),
        List.of(value),
        call.distinct(),
        Expressions.isNotNull(call.argument(1 - side)));
  }
}
