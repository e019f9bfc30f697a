package io.enginesql.exec.internal.scan;

import static java.util.Objects.requireNonNull;

import io.enginesql.connector.Split;
import io.enginesql.connector.SplitReader;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.eval.Selector;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.Selections;
import io.enginesql.vector.Vector;
import io.enginesql.vector.internal.Apart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a split one filter at a time, so that each column is decoded only for the rows that are
 * still left. Filters that cannot fail are kept in the order of how much they discard; the others
 * follow as they were written.
 */
final class FilteringReader {
  private static final Vector UNREAD = ConstantVector.of(DataTypes.NullType, null, 0);
  private static final int BATCHES_BETWEEN_REVIEWS = 8;
  private static final double MOST_ROWS = 0.5;
  private static final double USELESS_PASS_RATE = 0.8;

  private final SplitReader reader;
  private final int width;
  private final TaskScope scope;
  private final List<Test> tests = new ArrayList<>();
  private int[] room = new int[0];
  private int batches;
  private int size;

  private enum Freedom {
    OPTIONAL,
    MOVABLE,
    FIXED
  }

  private static final class Test {
    private final Selector selector;
    private final int[] columns;
    private final Freedom freedom;
    private double rowsIn = 1;
    private double rowsOut;
    private int pausedUntil;

    Test(Selector selector, BitSet columns, Freedom freedom) {
      this.selector = selector;
      this.columns = columns.stream().toArray();
      this.freedom = freedom;
    }

    double passRate() {
      return rowsOut / rowsIn;
    }
  }

  FilteringReader(
      Split split,
      int width,
      List<Expression> filters,
      List<RuntimeFilter> runtimeFilters,
      TaskScope scope) {
    this.reader = split.open();
    this.width = width;
    this.scope = scope;
    scope.task().onCompletion(reader);
    Map<BitSet, List<Expression>> safeByColumns = new LinkedHashMap<>();
    List<Expression> others = new ArrayList<>();
    for (Expression filter : filters) {
      boolean canFail =
          Expressions.contains(
              filter, part -> part instanceof Expression.Invoke call && !Casts.isLossless(call));
      (canFail
              ? others
              : safeByColumns.computeIfAbsent(
                  Expressions.columns(filter), columns -> new ArrayList<>()))
          .add(filter);
    }
    safeByColumns.forEach(
        (columns, conditions) ->
            tests.add(
                new Test(
                    scope.context().selector(Expressions.and(conditions)),
                    columns,
                    Freedom.MOVABLE)));
    for (RuntimeFilter filter : runtimeFilters) {
      BitSet column = new BitSet();
      column.set(filter.column());
      tests.add(new Test(filter.selector(), column, Freedom.OPTIONAL));
    }
    others.forEach(
        filter ->
            tests.add(
                new Test(
                    scope.context().selector(filter), Expressions.columns(filter), Freedom.FIXED)));
  }

  /** The next rows, of which there may be none, or null at the end. */
  @Nullable Batch next() {
    scope.task().checkCancelled();
    size = Apart.get(reader::advance);
    if (size < 0) {
      reader.close();
      return null;
    }
    if (++batches % BATCHES_BETWEEN_REVIEWS == 2) {
      Apart.run(this::review);
    }
    Vector[] columns = new Vector[width];
    Arrays.fill(columns, UNREAD);
    boolean[] read = new boolean[width];
    Batch batch = new Batch(columns, size);
    int[] rows = null;
    for (int next = 0; next < tests.size() && batch.size() > 0; next++) {
      Test test = tests.get(next);
      if (test.pausedUntil > batches) {
        continue;
      }
      for (int column : test.columns) {
        load(batch, column, rows, read);
      }
      room = room.length < size ? new int[size] : room;
      int count = select(test, batch);
      test.rowsIn += batch.size();
      test.rowsOut += count;
      if (count < batch.size()) {
        int[] selected = Arrays.copyOf(room, count);
        rows = rows == null ? selected : Selections.gather(rows, selected, count);
        batch = batch.select(selected, count);
      }
    }
    for (int column = 0; column < width && batch.size() > 0; column++) {
      load(batch, column, rows, read);
    }
    return batch;
  }

  private int select(Test test, Batch batch) {
    return Apart.get(() -> test.selector.select(batch, room));
  }

  /** Fills in a column of a batch that nothing else has seen yet. */
  private void load(Batch batch, int column, int @Nullable [] rows, boolean[] read) {
    if (!read[column]) {
      // Decoding all rows in bulk is cheaper than picking out most of them.
      boolean inBulk = rows != null && batch.size() > size * MOST_ROWS;
      Vector values =
          Apart.get(
              () ->
                  inBulk
                      ? reader.read(column, null, size)
                      : reader.read(column, rows, batch.size()));
      batch.columns()[column] = inBulk ? values.select(requireNonNull(rows), batch.size()) : values;
      read[column] = true;
    }
  }

  private void review() {
    tests.sort(
        Comparator.comparingDouble(test -> test.freedom == Freedom.FIXED ? 2 : test.passRate()));
    for (Test test : tests) {
      // Paused rather than dropped, since sorted data can pass whole for a while and then not at
      // all.
      if (test.freedom == Freedom.OPTIONAL && test.passRate() > USELESS_PASS_RATE) {
        test.pausedUntil = batches + BATCHES_BETWEEN_REVIEWS - 1;
      }
      test.rowsIn = test.rowsIn / 2 + 0.5;
      test.rowsOut /= 2;
    }
  }
}
