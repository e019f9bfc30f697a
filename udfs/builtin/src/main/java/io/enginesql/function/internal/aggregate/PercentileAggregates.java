package io.enginesql.function.internal.aggregate;

import static io.enginesql.types.DataTypes.DoubleType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.BOOLEAN;
import static io.enginesql.udf.spi.ArgumentType.DAY_TIME_INTERVAL;
import static io.enginesql.udf.spi.ArgumentType.INTEGRAL;
import static io.enginesql.udf.spi.ArgumentType.NUMERIC;
import static io.enginesql.udf.spi.ArgumentType.YEAR_MONTH_INTERVAL;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.aggregate.accumulator.TallyAccumulator;
import io.enginesql.function.internal.aggregate.accumulator.TallyAccumulator.Input;
import io.enginesql.function.internal.aggregate.summary.Fractions;
import io.enginesql.function.internal.aggregate.summary.Measures;
import io.enginesql.function.internal.support.Constants;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Trait;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.WithinGroupKey;
import io.enginesql.vector.FlatVector;
import java.util.Arrays;
import java.util.List;

/** Exact percentiles, and the most frequent value. */
public final class PercentileAggregates implements FunctionFamily {
  private static final String VALUES = " FROM VALUES (4), (8), (9), (9) t(x)";
  private static final ArgumentType ORDERED =
      NUMERIC.or(YEAR_MONTH_INTERVAL).or(DAY_TIME_INTERVAL).or(ArgumentType.TIME);

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "percentile",
                "The value at a percentile from 0 to 1, or at each of an array of them,"
                    + " interpolated. A third argument says how often each row counts.",
                "SELECT percentile(x, array(0, 0.25))" + VALUES,
                "[4.0, 7.0]")
            .takes(ORDERED, Fractions.ARGUMENT)
            .optional(INTEGRAL, Literal.of(1L))
            .aggregate(
                call ->
                    percentile(
                        call.with(call.argument(0), call.argument(2)),
                        Fractions.of(call, 1),
                        true,
                        true)),
        function(
                "median",
                "The middle value, or the mean of the middle two.",
                "SELECT median(x)" + VALUES,
                "8.5")
            .takes(ORDERED)
            .aggregate(call -> percentile(call, new Fractions(List.of(0.5), false), true, true)),
        function(
                "percentile_cont",
                "The value at a percentile in the order of WITHIN GROUP, interpolated.",
                "SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY x)" + VALUES,
                "8.5")
            .takes(Fractions.ARGUMENT)
            .with(Trait.WITHIN_GROUP)
            .aggregate(call -> withinGroup(call, true)),
        function(
                "percentile_disc",
                "The first value in the order of WITHIN GROUP that reaches a percentile.",
                "SELECT percentile_disc(0.5) WITHIN GROUP (ORDER BY x)" + VALUES,
                "8.0")
            .takes(Fractions.ARGUMENT)
            .with(Trait.WITHIN_GROUP)
            .aggregate(call -> withinGroup(call, false)),
        function(
                "mode",
                "The most frequent value. Of several it is any, or given true the least, or as"
                    + " `mode() WITHIN GROUP (ORDER BY x)`, the first in that order.",
                "SELECT mode(x)" + VALUES,
                "9")
            .optional(ANY, BOOLEAN.exactly())
            .with(Trait.WITHIN_GROUP)
            .aggregate(PercentileAggregates::mode));
  }

  private static WithinGroupKey onlyKey(CallSite call) {
    if (call.order().isEmpty()) {
      throw call.error(
          "INVALID_WITHIN_GROUP_EXPRESSION.WITHIN_GROUP_MISSING",
          "WITHIN GROUP (ORDER BY ...) must follow.");
    }
    if (call.distinct()) {
      throw call.error(
          "INVALID_WITHIN_GROUP_EXPRESSION.DISTINCT_UNSUPPORTED",
          "DISTINCT does not go with WITHIN GROUP.");
    }
    if (call.order().size() > 1) {
      throw call.error(
          "INVALID_WITHIN_GROUP_EXPRESSION.WRONG_NUM_ORDERINGS", "WITHIN GROUP takes one key.");
    }
    return call.order().get(0);
  }

  private static AggregateCall withinGroup(CallSite call, boolean interpolates) {
    WithinGroupKey key = onlyKey(call);
    call.showAs(
        "{name}({0}) WITHIN GROUP (ORDER BY " + key.text() + (key.ascending() ? ")" : " DESC)"));
    return percentile(
        call.with(key.value()).coerced(ORDERED),
        Fractions.of(call, 0),
        key.ascending(),
        interpolates);
  }

  private static AggregateCall percentile(
      CallSite call, Fractions fractions, boolean ascending, boolean interpolates) {
    DataType type = call.type(0);
    DataType each =
        switch (type.kind()) {
          case YEAR_MONTH_INTERVAL -> DataTypes.createYearMonthIntervalType();
          case DAY_TIME_INTERVAL -> DataTypes.createDayTimeIntervalType();
          case TIME -> type;
          default -> DoubleType;
        };
    return TallyAccumulator.tally(
        call,
        Input.VALUES,
        fractions.resultType(each),
        true,
        (values, counts, out) -> {
          if (values.size() == 0) {
            out.appendNull();
            return;
          }
          FlatVector vector = values.values();
          int[] order =
              ascending
                  ? values.sorted()
                  : values.sorted((left, right) -> vector.compareValue(right, vector, left));
          long[] reached = new long[order.length];
          long total = 0;
          for (int i = 0; i < order.length; i++) {
            total += counts[order[i]];
            reached[i] = total;
          }
          Ranked ranked = new Ranked(type, vector, order, reached);
          fractions.append(each, interpolates ? ranked::interpolated : ranked::firstReaching, out);
        });
  }

  /** Distinct values in order, and for each how many values come up to and with it. */
  private static final class Ranked {
    private final DataType type;
    private final FlatVector values;
    private final int[] order;
    private final long[] reached;

    Ranked(DataType type, FlatVector values, int[] order, long[] reached) {
      this.type = type;
      this.values = values;
      this.order = order;
      this.reached = reached;
    }

    double firstReaching(double fraction) {
      return atRank((long) Math.ceil(reached[reached.length - 1] * fraction));
    }

    double interpolated(double fraction) {
      double position = (reached[reached.length - 1] - 1) * fraction;
      long below = (long) Math.floor(position);
      long above = (long) Math.ceil(position);
      double low = atRank(below + 1);
      double high = atRank(above + 1);
      return Double.compare(low, high) == 0 ? low : low + (position - below) * (high - low);
    }

    private double atRank(long rank) {
      int found = Arrays.binarySearch(reached, rank);
      return Measures.get(
          type, values, order[Math.min(order.length - 1, found < 0 ? -found - 1 : found)]);
    }
  }

  private static AggregateCall mode(CallSite call) {
    if (call.count() > 0 && !call.order().isEmpty()) {
      throw call.error(
          "INVALID_WITHIN_GROUP_EXPRESSION.WRONG_NUM_ORDERINGS",
          "the value is either an argument or the key of WITHIN GROUP.");
    }
    if (call.distinct()) {
      throw call.error(
          "INVALID_WITHIN_GROUP_EXPRESSION.DISTINCT_UNSUPPORTED",
          "with DISTINCT, all values would be equally frequent.");
    }
    WithinGroupKey key =
        call.count() == 0
            ? onlyKey(call)
            : new WithinGroupKey(call.argument(0), call.text(0), true, true);
    if (call.count() == 2 && !call.isConstant(1)) {
      throw call.error("NON_FOLDABLE_ARGUMENT", "the second argument must be a constant.");
    }
    boolean ordered =
        call.count() == 0 || (call.count() == 2 && (Boolean) Constants.require(call, 1));
    if (ordered) {
      // Spark names the column after the opposite direction.
      call.showAs(
          "mode() WITHIN GROUP (ORDER BY " + key.text() + (key.ascending() ? " DESC)" : ")"));
    } else if (call.count() == 2) {
      call.showAs("mode({0})");
    }
    Modes inOrder = key.ascending() ? Modes.LEAST : Modes.GREATEST;
    Modes ties = ordered ? inOrder : Modes.ANY;
    DataType type = key.value().type();
    return TallyAccumulator.tally(
        call.with(key.value()),
        Input.VALUES,
        type,
        true,
        (values, counts, out) -> ties.append(type, values, counts, out));
  }
}
