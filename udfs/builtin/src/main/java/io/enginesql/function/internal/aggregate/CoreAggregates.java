package io.enginesql.function.internal.aggregate;

import io.enginesql.function.internal.aggregate.accumulator.ChoosingAccumulator;
import io.enginesql.function.internal.aggregate.accumulator.CountAccumulator;
import io.enginesql.function.internal.aggregate.accumulator.LongExtremeAccumulator;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.Aggregation;
import io.enginesql.vector.Layout;

/** The aggregations that the planner itself builds plans from. */
public final class CoreAggregates {
  private CoreAggregates() {}

  /** The number of rows in which no argument is null. */
  public static Aggregation count() {
    return new Aggregation(
        "count",
        "",
        DataTypes.LongType,
        DataTypes.LongType,
        false,
        context -> new CountAccumulator());
  }

  /** The first value that is not null. */
  public static Aggregation first(DataType type) {
    return choose("first", type, ChoosingAccumulator.Choice.FIRST);
  }

  public static Aggregation min(DataType type) {
    return choose("min", type, ChoosingAccumulator.Choice.LEAST);
  }

  public static Aggregation max(DataType type) {
    return choose("max", type, ChoosingAccumulator.Choice.GREATEST);
  }

  private static Aggregation choose(String name, DataType type, ChoosingAccumulator.Choice choice) {
    boolean primitive =
        Layout.of(type) == Layout.LONG && choice != ChoosingAccumulator.Choice.FIRST;
    return new Aggregation(
        name,
        choice,
        type,
        type,
        true,
        context ->
            primitive
                ? new LongExtremeAccumulator(choice == ChoosingAccumulator.Choice.LEAST)
                : new ChoosingAccumulator(type, choice));
  }
}
