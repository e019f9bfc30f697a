package io.enginesql.function.internal.aggregate.accumulator;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.support.Items;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import io.enginesql.vector.internal.Hashing;
import java.io.Serializable;

/** Counts how often each distinct value comes. Its state is an array of (value, count) structs. */
public final class TallyAccumulator implements Accumulator {
  /** What is counted. */
  public enum Input {
    /** The first argument unless it is null, as often as a second argument says. */
    VALUES,
    VALUES_AND_NULLS,
    /** The elements of an array that are not null. */
    ELEMENTS,
    ELEMENTS_AND_NULLS;

    boolean isArray() {
      return this == ELEMENTS || this == ELEMENTS_AND_NULLS;
    }
  }

  /**
   * Appends one group's result, given its distinct values and, at the same positions, their counts.
   */
  @FunctionalInterface
  public interface Finisher extends Serializable {
    void finish(Items values, long[] counts, VectorBuilder out);
  }

  private final GroupLists lists;
  private final Input input;
  private final DataType resultType;
  private final Finisher finisher;
  private long[] counts = new long[0];
  private int[] groupOfEntry = new int[0];
  // A slot holds the upper half of a hash, and below it an entry plus one.
  private long[] slots = new long[16];

  private TallyAccumulator(DataType type, Input input, DataType resultType, Finisher finisher) {
    this.lists = new GroupLists(type);
    this.input = input;
    this.resultType = resultType;
    this.finisher = finisher;
  }

  public static AggregateCall tally(
      CallSite call, Input input, DataType resultType, boolean nullable, Finisher finisher) {
    DataType type = input.isArray() ? Layout.elementType(call.type(0)) : call.type(0);
    DataType state =
        new ArrayType(
            new StructType().add("value", type).add("count", DataTypes.LongType, false), false);
    return call.aggregate(
        state,
        resultType,
        nullable,
        task -> new TallyAccumulator(type, input, resultType, finisher));
  }

  @Override
  public void ensureGroups(int groupCount) {
    lists.ensureGroups(groupCount);
  }

  @Override
  public void add(int[] groups, Vector[] arguments, int rows) {
    FlatVector first = arguments[0].flatten();
    FlatVector values = input.isArray() ? ((ArrayVector) first).elements() : first;
    FlatVector weights = arguments.length > 1 ? arguments[1].flatten() : null;
    boolean countsNulls = input == Input.VALUES_AND_NULLS || input == Input.ELEMENTS_AND_NULLS;
    for (int row = 0; row < rows; row++) {
      Items items = input.isArray() ? Items.of(first, row) : new Items(first, row, row + 1);
      for (int i = items.start(); i < items.end(); i++) {
        if ((countsNulls || !values.isNull(i)) && (weights == null || !weights.isNull(row))) {
          count(groups[row], values, i, weights == null ? 1 : weights.getLong(row));
        }
      }
    }
    lists.copyAdded(values);
  }

  @Override
  public void merge(int[] groups, Vector states, int rows) {
    ArrayVector arrays = (ArrayVector) states.flatten();
    StructVector tallies = (StructVector) arrays.elements();
    for (int row = 0; row < rows; row++) {
      Items items = Items.of(arrays, row);
      for (int i = items.start(); i < items.end(); i++) {
        count(groups[row], tallies.field(0), i, tallies.field(1).getLong(i));
      }
    }
    lists.copyAdded(tallies.field(0));
  }

  private void count(int group, FlatVector values, int row, long times) {
    if (times < 0) {
      throw new SqlException(
          "NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION", "A value cannot come " + times + " times.");
    }
    if (times == 0) {
      return;
    }
    int hash = (int) (Hashing.combine(values.hash(row), group) >>> Integer.SIZE);
    int slot = hash & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int entry = (int) slots[slot] - 1;
      if ((int) (slots[slot] >>> Integer.SIZE) == hash
          && groupOfEntry[entry] == group
          && lists.holds(entry, values, row)) {
        counts[entry] += times;
        return;
      }
    }
    int entry = lists.add(group, row);
    counts = GroupArrays.ensure(counts, entry + 1);
    groupOfEntry = GroupArrays.ensure(groupOfEntry, entry + 1);
    counts[entry] = times;
    groupOfEntry[entry] = group;
    slots[slot] = (long) hash << Integer.SIZE | (entry + 1);
    if (entry >= slots.length / 2) {
      growSlots();
    }
  }

  private void growSlots() {
    long[] grown = new long[2 * slots.length];
    for (long taken : slots) {
      if (taken != 0) {
        int slot = (int) (taken >>> Integer.SIZE) & (grown.length - 1);
        while (grown[slot] != 0) {
          slot = (slot + 1) & (grown.length - 1);
        }
        grown[slot] = taken;
      }
    }
    slots = grown;
  }

  @Override
  public ArrayVector states(int[] groups, int count) {
    return lists.lists(
        groups,
        count,
        entries ->
            new StructVector(
                new FlatVector[] {
                  lists.values(entries), GroupArrays.column(counts, 1, 0, entries, entries.length)
                },
                null,
                entries.length));
  }

  @Override
  public Vector results(int[] groups, int count) {
    ArrayVector tallies = states(groups, count);
    long[] times = ((LongVector) ((StructVector) tallies.elements()).field(1)).values();
    VectorBuilder results = VectorBuilder.of(resultType, count);
    for (int i = 0; i < count; i++) {
      finisher.finish(Items.of(tallies, i).field(0), times, results);
    }
    return results.build();
  }

  @Override
  public long retainedBytes() {
    return lists.retainedBytes() + 8L * (slots.length + counts.length) + 4L * groupOfEntry.length;
  }
}
