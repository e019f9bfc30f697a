package io.enginesql.sql.internal.function;

import io.enginesql.core.internal.JavaInput;
import io.enginesql.function.internal.plugin.UserErrors;
import io.enginesql.rdd.internal.serial.SizeEstimator;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.udf.spi.RowAggregate;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** Runs a {@link RowAggregate}, with one object for each group. */
final class RowAccumulator<S> implements Accumulator {
  private final String name;
  private final RowAggregate<S> aggregate;
  private final JavaArguments arguments;
  private final List<S> states = new ArrayList<>();
  private long bytesPerState = 32;
  private long rowsSeen;
  private long rowsWhenMeasured;

  RowAccumulator(String name, RowAggregate<S> aggregate, JavaArguments arguments) {
    this.name = name;
    this.aggregate = aggregate;
    this.arguments = arguments;
  }

  @Override
  public void ensureGroups(int groupCount) {
    forEach(groupCount - states.size(), group -> states.add(aggregate.start()));
  }

  @Override
  public void add(int[] groups, Vector[] vectors, int rows) {
    FlatVector[] flat = JavaArguments.flatten(vectors);
    forEach(
        rows,
        row ->
            states.set(
                groups[row],
                aggregate.add(states.get(groups[row]), Arrays.asList(arguments.at(flat, row)))));
    measure(rows);
  }

  @Override
  public void merge(int[] groups, Vector saved, int rows) {
    FlatVector flat = saved.flatten();
    forEach(
        rows,
        row ->
            states.set(
                groups[row],
                aggregate.merge(
                    states.get(groups[row]), aggregate.load(flat.getBytes(row).toArray()))));
    measure(rows);
  }

  @Override
  public Vector states(int[] groups, int count) {
    VectorBuilder saved = VectorBuilder.of(DataTypes.BinaryType, count);
    forEach(count, i -> saved.appendBytes(Bytes.of(aggregate.save(states.get(groups[i])))));
    return saved.build();
  }

  @Override
  public Vector results(int[] groups, int count) {
    DataType type = aggregate.resultType();
    String place = "the result of the function `" + name + "`";
    VectorBuilder results = VectorBuilder.of(type, count);
    forEach(
        count,
        i -> JavaInput.append(type, true, aggregate.finish(states.get(groups[i])), results, place));
    return results.build();
  }

  @Override
  public long retainedBytes() {
    return bytesPerState * states.size();
  }

  /** Measuring walks the objects, so it happens only when the input has grown by a quarter. */
  private void measure(int rows) {
    rowsSeen += rows;
    if (!states.isEmpty() && rowsSeen > rowsWhenMeasured + rowsWhenMeasured / 4) {
      rowsWhenMeasured = rowsSeen;
      bytesPerState = 1 + SizeEstimator.estimate(states) / states.size();
    }
  }

  private void forEach(int count, IntConsumer action) {
    try {
      for (int i = 0; i < count; i++) {
        action.accept(i);
      }
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw UserErrors.failed(name, e);
    }
  }
}
