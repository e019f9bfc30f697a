package io.enginesql.function.internal.aggregate;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.DAY_TIME_INTERVAL;
import static io.enginesql.udf.spi.ArgumentType.NUMERIC;
import static io.enginesql.udf.spi.ArgumentType.YEAR_MONTH_INTERVAL;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.types.DataTypes;
import io.enginesql.types.MapType;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Aggregation;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import java.util.List;

/** Counts, sums, averages and extremes. */
public final class BasicAggregates implements FunctionFamily {
  private static final ArgumentType SUMMABLE =
      NUMERIC.or(YEAR_MONTH_INTERVAL).or(DAY_TIME_INTERVAL);

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "count",
                "The number of rows in which no argument is null.",
                "SELECT count(x) FROM VALUES (4), (NULL), (9) t(x)",
                "2")
            .takes(ANY)
            .repeated(ANY)
            .aggregate(BasicAggregates::count),
        function(
                "sum",
                "The total of the values.",
                "SELECT sum(x) FROM VALUES (4), (NULL), (9) t(x)",
                "13")
            .takes(ANY)
            .aggregate(call -> sum(call, overflow(call))),
        function(
                "try_sum",
                "The total of the values, or null if it overflows.",
                "SELECT try_sum(x) FROM VALUES (9000000000000000000), (9000000000000000000) t(x)",
                "NULL")
            .takes(ANY)
            .aggregate(call -> sum(call, Sums.Overflow.NULL)),
        function(
                "avg",
                "The mean of the values.",
                "SELECT avg(x) FROM VALUES (4), (NULL), (9) t(x)",
                "6.5")
            .alias("mean")
            .takes(ANY)
            .aggregate(call -> average(call, overflow(call))),
        function(
                "try_avg",
                "The mean of the values, or null if it overflows.",
                "SELECT try_avg(x) FROM VALUES (4), (9) t(x)",
                "6.5")
            .takes(ANY)
            .aggregate(call -> average(call, Sums.Overflow.NULL)),
        function(
                "min",
                "The least value.",
                "SELECT min(x) FROM VALUES ('pear'), ('fig') t(x)",
                "fig")
            .takes(ANY)
            .aggregate(call -> extreme(call, CoreAggregates.min(call.type(0)))),
        function(
                "max",
                "The greatest value.",
                "SELECT max(x) FROM VALUES ('pear'), ('fig') t(x)",
                "pear")
            .takes(ANY)
            .aggregate(call -> extreme(call, CoreAggregates.max(call.type(0)))));
  }

  private static AggregateCall count(CallSite call) {
    boolean countsRows =
        !call.distinct()
            && call.arguments().stream()
                .allMatch(
                    argument -> argument instanceof Expression.Literal && !argument.nullable());
    return new AggregateCall(
        CoreAggregates.count(),
        countsRows ? List.of() : call.arguments(),
        call.distinct(),
        Expression.TRUE);
  }

  private static AggregateCall sum(CallSite call, Sums.Overflow overflow) {
    Expression value = summand(call);
    return new AggregateCall(
        Sums.sum(call.name(), value.type(), overflow),
        List.of(value),
        call.distinct(),
        Expression.TRUE);
  }

  private static AggregateCall average(CallSite call, Sums.Overflow overflow) {
    Expression value = summand(call);
    return new AggregateCall(
        Sums.average(call.name(), value.type(), overflow),
        List.of(value),
        call.distinct(),
        Expression.TRUE);
  }

  /** Repeats make no difference to an extreme, so DISTINCT is dropped. */
  private static AggregateCall extreme(CallSite call, Aggregation function) {
    if (Types.contains(call.type(0), MapType.class::isInstance)
        || call.type(0).kind() == TypeKind.CALENDAR_INTERVAL) {
      throw call.mismatch(
          "INVALID_ORDERING_TYPE", "cannot order values of the type " + call.type(0).sql() + ".");
    }
    return new AggregateCall(function, call.arguments());
  }

  private static Expression summand(CallSite call) {
    Expression value =
        call.type(0).kind() == TypeKind.TIMESTAMP ? call.argument(0) : call.coerce(0, SUMMABLE);
    boolean asDouble =
        value.type().kind() == TypeKind.FLOAT || value.type().kind() == TypeKind.TIMESTAMP;
    return asDouble ? call.cast(value, DataTypes.DoubleType) : value;
  }

  private static Sums.Overflow overflow(CallSite call) {
    return call.ansi() ? Sums.Overflow.FAIL : Sums.Overflow.LEGACY;
  }
}
