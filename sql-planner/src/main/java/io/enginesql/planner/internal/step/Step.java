package io.enginesql.planner.internal.step;

import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Layout;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/** An operator with one input whose columns it keeps, and to which it may add some. */
public sealed interface Step extends Serializable {
  default List<DataType> addedTypes() {
    return List.of();
  }

  default Step mapExpressions(UnaryOperator<Expression> rewrite) {
    return this;
  }

  /** Whether a filter on these input columns has the same effect before the step as after it. */
  boolean commutesWithFilterOn(BitSet columns);

  default List<Expression> expressions() {
    List<Expression> found = new ArrayList<>();
    mapExpressions(
        expression -> {
          found.add(expression);
          return expression;
        });
    return found;
  }

  /** Orders all rows, or those of each partition. */
  record Sort(List<SortKey> keys, boolean global) implements Step {
    @Override
    public Step mapExpressions(UnaryOperator<Expression> rewrite) {
      return new Sort(SortKey.mapAll(keys, rewrite), global);
    }

    @Override
    public boolean commutesWithFilterOn(BitSet columns) {
      return true;
    }
  }

  /** Skips {@code offset} rows and keeps at most {@code count}. */
  record Limit(long offset, long count) implements Step {
    public static final long ALL = Long.MAX_VALUE;

    /** How many rows of the input matter. */
    public long end() {
      return count > ALL - offset ? ALL : offset + count;
    }

    @Override
    public boolean commutesWithFilterOn(BitSet columns) {
      return false;
    }
  }

  /**
   * May drop any row that {@code count} rows of its partition precede in the window's order, and
   * need drop none.
   */
  record Shortlist(Window window, int count) implements Step {
    @Override
    public Step mapExpressions(UnaryOperator<Expression> rewrite) {
      return new Shortlist((Window) window.mapExpressions(rewrite), count);
    }

    @Override
    public boolean commutesWithFilterOn(BitSet columns) {
      return window.commutesWithFilterOn(columns);
    }
  }

  /** Adds a column for each call. */
  record Window(List<Expression> partitionKeys, List<SortKey> order, List<WindowCall> calls)
      implements Step {
    @Override
    public List<DataType> addedTypes() {
      return calls.stream().map(call -> call.function().type()).toList();
    }

    @Override
    public Step mapExpressions(UnaryOperator<Expression> rewrite) {
      return new Window(
          partitionKeys.stream().map(rewrite).toList(),
          SortKey.mapAll(order, rewrite),
          calls.stream().map(call -> call.mapExpressions(rewrite)).toList());
    }

    @Override
    public boolean commutesWithFilterOn(BitSet columns) {
      return columns.stream()
          .allMatch(
              index ->
                  partitionKeys.stream()
                      .anyMatch(
                          key ->
                              key instanceof Expression.Column column && column.index() == index));
    }
  }

  /**
   * Repeats each row for each struct in an array, and adds the struct's fields.
   *
   * @param outer whether a row with no structs is kept, with nulls
   */
  record Unnest(Expression array, boolean outer) implements Step {
    @Override
    public List<DataType> addedTypes() {
      return Layout.fieldTypes(Layout.elementType(array.type()));
    }

    @Override
    public Step mapExpressions(UnaryOperator<Expression> rewrite) {
      return new Unnest(rewrite.apply(array), outer);
    }

    @Override
    public boolean commutesWithFilterOn(BitSet columns) {
      return true;
    }
  }

  /**
   * Repeats each row for each list of expressions, and adds their values. Grouping sets are made
   * this way.
   */
  record Expand(List<List<Expression>> variants) implements Step {
    @Override
    public List<DataType> addedTypes() {
      return Expressions.types(variants.get(0));
    }

    @Override
    public Step mapExpressions(UnaryOperator<Expression> rewrite) {
      return new Expand(
          variants.stream().map(variant -> variant.stream().map(rewrite).toList()).toList());
    }

    @Override
    public boolean commutesWithFilterOn(BitSet columns) {
      return true;
    }
  }

  /**
   * Spreads rows over partitions by a hash of the keys, or evenly if there are none. Zero
   * partitions means any number.
   */
  record Repartition(List<Expression> keys, int partitions) implements Step {
    @Override
    public Step mapExpressions(UnaryOperator<Expression> rewrite) {
      return new Repartition(keys.stream().map(rewrite).toList(), partitions);
    }

    @Override
    public boolean commutesWithFilterOn(BitSet columns) {
      return true;
    }
  }

  /** Spreads rows over partitions by ranges of the keys. Zero partitions means any number. */
  record RepartitionByRange(List<SortKey> keys, int partitions) implements Step {
    @Override
    public Step mapExpressions(UnaryOperator<Expression> rewrite) {
      return new RepartitionByRange(SortKey.mapAll(keys, rewrite), partitions);
    }

    @Override
    public boolean commutesWithFilterOn(BitSet columns) {
      return true;
    }
  }

  /** Sends each row to the partition of that number, modulo their count; a null to the first. */
  record RepartitionById(Expression id, int partitions) implements Step {
    @Override
    public Step mapExpressions(UnaryOperator<Expression> rewrite) {
      return new RepartitionById(rewrite.apply(id), partitions);
    }

    @Override
    public boolean commutesWithFilterOn(BitSet columns) {
      return true;
    }
  }

  /**
   * Computes values one after the other, and adds some of them.
   *
   * @param values their columns number the inputs, and then the values before
   * @param outputs the positions of the values to add
   */
  record Compute(List<Expression> inputs, List<Expression> values, List<Integer> outputs)
      implements Step {
    @Override
    public List<DataType> addedTypes() {
      return outputs.stream().map(output -> values.get(output).type()).toList();
    }

    @Override
    public Step mapExpressions(UnaryOperator<Expression> rewrite) {
      return new Compute(inputs.stream().map(rewrite).toList(), values, outputs);
    }

    @Override
    public boolean commutesWithFilterOn(BitSet columns) {
      return true;
    }
  }

  /** Adds a column that counts all rows from 0, in their order. */
  record NumberRows() implements Step {
    @Override
    public List<DataType> addedTypes() {
      return List.of(DataTypes.LongType);
    }

    @Override
    public boolean commutesWithFilterOn(BitSet columns) {
      return false;
    }
  }

  /** Passes all rows on, and aggregates some values of them meanwhile. */
  record Observe(List<Expression> inputs, Metrics metrics) implements Step {
    @Override
    public Step mapExpressions(UnaryOperator<Expression> rewrite) {
      return new Observe(inputs.stream().map(rewrite).toList(), metrics);
    }

    @Override
    public boolean commutesWithFilterOn(BitSet columns) {
      return false;
    }
  }

  /** Joins neighbouring partitions until at most this many are left. */
  record Coalesce(int partitions) implements Step {
    @Override
    public boolean commutesWithFilterOn(BitSet columns) {
      return true;
    }
  }

  /**
   * Does nothing, but no filter or expression moves across it. It guards values such as random
   * numbers.
   */
  record Barrier() implements Step {
    @Override
    public boolean commutesWithFilterOn(BitSet columns) {
      return false;
    }
  }
}
