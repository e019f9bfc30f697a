package io.enginesql.exec.internal.join;

import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.exec.internal.join.Matches.Pairs;
import io.enginesql.function.internal.eval.Evaluator;
import io.enginesql.function.internal.eval.Projector;
import io.enginesql.function.internal.eval.Selector;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Vector;
import io.enginesql.vector.internal.Apart;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins the left batches of one task to a table. */
final class Prober {
  private final JoinSpecification join;
  private final JoinTable table;
  private final TaskScope scope;
  private final Projector keys;
  private final Function<Batch, int[]> finder;
  private final Selector residual;
  private final Evaluator test;
  private final LeftVerdicts verdicts;
  private final BitSet matchedRightRows = new BitSet();

  Prober(JoinSpecification join, JoinTable table, LeftVerdicts verdicts, TaskScope scope) {
    this.verdicts = verdicts;
    this.join = join;
    this.table = table;
    this.scope = scope;
    this.keys = new Projector(join.keys().left(), scope.context());
    this.finder = table.newFinder();
    this.residual = scope.context().selector(join.keys().residual());
    this.test = scope.context().evaluator(join.test());
  }

  /** For a full join, the input must be all left rows that can match the table. */
  Iterator<Batch> join(Iterator<Batch> left) {
    if (!join.kind().keepsRightColumns()) {
      return Batches.map(left, this::testExistence);
    }
    Iterator<Batch> joined = Batches.bounded(Batches.flatMap(left, this::pairUp));
    return join.kind() == JoinKind.FULL
        ? Iterators.concat(List.of(joined, Batches.lazily(this::unmatchedRightRows)))
        : joined;
  }

  private Iterator<Batch> pairUp(Batch left) {
    Matches matches = new Matches(table, finder.apply(keys.project(left)), scope.batchRows());
    verdicts.startBatch(left.size());
    Padding padding = new Padding();
    return Batches.from(
        () -> {
          if (!matches.hasNext()) {
            return null;
          }
          Pairs pairs = nextPairs(left, matches);
          if (join.kind() == JoinKind.FULL || !verdicts.isLastPart()) {
            remember(pairs);
          }
          return combine(
              left,
              join.kind() == JoinKind.INNER || !verdicts.isLastPart()
                  ? pairs
                  : padding.addUnmatchedRows(pairs, matches.finishedRows()));
        });
  }

  /** Notes the matches that decide, later, which rows had none. */
  private void remember(Pairs pairs) {
    for (int i = 0; join.kind() != JoinKind.INNER && i < pairs.count(); i++) {
      matchedRightRows.set(pairs.right()[i]);
      if (!verdicts.isLastPart()) {
        verdicts.recordMatch(pairs.left()[i]);
      }
    }
  }

  private Pairs nextPairs(Batch left, Matches matches) {
    scope.task().checkCancelled();
    Pairs pairs = Apart.get(matches::next);
    if (!join.keys().hasResidual() || pairs.count() == 0) {
      return pairs;
    }
    int[] passing = new int[pairs.count()];
    return pairs.select(passing, residual.select(combine(left, pairs), passing));
  }

  private Batch combine(Batch left, Pairs pairs) {
    boolean oncePerRow = table.isUnique() && pairs.count() == left.size();
    return (oncePerRow ? left : left.select(pairs.left(), pairs.count()))
        .withColumns(table.rows().select(pairs.right(), pairs.count()).columns());
  }

  private Batch testExistence(Batch left) {
    int size = left.size();
    Batch leftKeys = keys.project(left);
    int[] numbers = finder.apply(leftKeys);
    long[] matched = new long[size];
    long[] unknown = Nulls.allocate(size);
    if (join.needsOnlyKeys()) {
      markFound(numbers, matched);
    } else {
      markPairs(left, new Matches(table, numbers, scope.batchRows()), matched, unknown);
    }
    if (join.unknownOnNull() && table.rowCount() > 0) {
      IntStream.range(0, size)
          .filter(row -> table.hasNullKey() || leftKeys.column(0).isNull(row))
          .forEach(row -> Nulls.set(unknown, row));
    }
    verdicts.startBatch(size);
    verdicts.combine(matched, unknown);
    if (!verdicts.isLastPart()) {
      return left.slice(0, 0);
    }
    if (join.kind() == JoinKind.MARK) {
      return left.withColumns(marks(matched, unknown));
    }
    int[] kept = new int[size];
    return left.filter(kept, select(matched, join.kind() == JoinKind.ANTI, kept));
  }

  private static void markFound(int[] numbers, long[] matched) {
    for (int row = 0; row < matched.length; row++) {
      matched[row] = ~numbers[row] >>> 31;
    }
  }

  private static int select(long[] matched, boolean inverted, int[] kept) {
    int flip = inverted ? 1 : 0;
    int count = 0;
    for (int row = 0; row < matched.length; row++) {
      kept[count] = row;
      count += (int) matched[row] ^ flip;
    }
    return count;
  }

  private void markPairs(Batch left, Matches matches, long[] matched, long[] unknown) {
    while (matches.hasNext()) {
      Pairs pairs = nextPairs(left, matches);
      boolean untested = Expression.TRUE.equals(join.test()) || pairs.count() == 0;
      mark(
          pairs, untested ? null : test.evaluate(combine(left, pairs)).flatten(), matched, unknown);
      matches.skipCurrentRowIf(row -> matched[row] == 1);
    }
  }

  private static void mark(
      Pairs pairs, @Nullable FlatVector truths, long[] matched, long[] unknown) {
    for (int i = 0; i < pairs.count(); i++) {
      if (truths != null && truths.isNull(i)) {
        Nulls.set(unknown, pairs.left()[i]);
      } else if (truths == null || truths.getBoolean(i)) {
        matched[pairs.left()[i]] = 1;
      }
    }
  }

  private static Vector marks(long[] matched, long[] unknown) {
    long[] nulls = Nulls.allocate(matched.length);
    for (int row = 0; row < matched.length; row++) {
      if (matched[row] == 0 && Nulls.isSet(unknown, row)) {
        Nulls.set(nulls, row);
      }
    }
    return new LongVector(matched, nulls, matched.length);
  }

  private Iterator<Batch> unmatchedRightRows() {
    int[] rows =
        IntStream.range(0, table.rowCount()).filter(row -> !matchedRightRows.get(row)).toArray();
    Vector[] nulls =
        join.leftTypes().stream()
            .map(type -> ConstantVector.of(type, null, rows.length))
            .toArray(Vector[]::new);
    return Batches.split(
        new Batch(nulls, rows.length).withColumns(table.rows().select(rows, rows.length).columns()),
        scope);
  }

  /** Pairs each left row that has no match with the row of nulls, in its place among the others. */
  private final class Padding {
    private int firstUnseen;

    Pairs addUnmatchedRows(Pairs pairs, int finishedRows) {
      int[] left = new int[pairs.count() + Math.max(0, finishedRows - firstUnseen)];
      int[] right = new int[left.length];
      int count = 0;
      for (int i = 0; i <= pairs.count(); i++) {
        int row = i < pairs.count() ? pairs.left()[i] : finishedRows;
        for (; firstUnseen < row; firstUnseen++) {
          if (!verdicts.matchedBefore(firstUnseen)) {
            left[count] = firstUnseen;
            right[count++] = table.rowCount();
          }
        }
        if (i < pairs.count()) {
          left[count] = row;
          right[count++] = pairs.right()[i];
          firstUnseen = row + 1;
        }
      }
      return new Pairs(left, right, count);
    }
  }
}
