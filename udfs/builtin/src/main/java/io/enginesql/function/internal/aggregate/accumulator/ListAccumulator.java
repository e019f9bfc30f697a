package io.enginesql.function.internal.aggregate.accumulator;

import io.enginesql.function.internal.support.Items;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Vector;

/** Keeps every value in the order it came. Its state is an array of them. */
public final class ListAccumulator implements Accumulator {
  private final GroupLists lists;
  private final Kernel shortener;
  private final Kernel finisher;

  /** The kernels take the arrays: one drops what no result can need, and one makes the results. */
  ListAccumulator(DataType type, Kernel shortener, Kernel finisher) {
    this.lists = new GroupLists(type);
    this.shortener = shortener;
    this.finisher = finisher;
  }

  /** Collects one value from the rows that pass a filter. */
  public static AggregateCall collect(
      CallSite call,
      Expression value,
      Expression filter,
      DataType resultType,
      boolean nullable,
      Kernel.Factory shorteners,
      Kernel.Factory finishers) {
    DataType type = value.type();
    AggregateCall all =
        call.with(value)
            .aggregate(
                new ArrayType(type, true),
                resultType,
                nullable,
                task -> new ListAccumulator(type, shorteners.create(task), finishers.create(task)));
    return new AggregateCall(all.function(), all.arguments(), all.distinct(), filter);
  }

  public static Kernel unchanged(KernelContext task) {
    return (arguments, rows) -> arguments[0];
  }

  @Override
  public void ensureGroups(int groupCount) {
    lists.ensureGroups(groupCount);
  }

  @Override
  public void add(int[] groups, Vector[] arguments, int rows) {
    for (int row = 0; row < rows; row++) {
      lists.add(groups[row], row);
    }
    lists.copyAdded(arguments[0].flatten());
  }

  @Override
  public void merge(int[] groups, Vector states, int rows) {
    ArrayVector arrays = (ArrayVector) states.flatten();
    for (int row = 0; row < rows; row++) {
      Items items = Items.of(arrays, row);
      for (int i = items.start(); i < items.end(); i++) {
        lists.add(groups[row], i);
      }
    }
    lists.copyAdded(arrays.elements());
  }

  @Override
  public Vector states(int[] groups, int count) {
    return shortener.apply(new Vector[] {lists.lists(groups, count, lists::values)}, count);
  }

  @Override
  public Vector results(int[] groups, int count) {
    return finisher.apply(new Vector[] {lists.lists(groups, count, lists::values)}, count);
  }

  @Override
  public long retainedBytes() {
    return lists.retainedBytes();
  }
}
