package io.enginesql.exec.internal.flow;

import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.eval.Evaluator;
import io.enginesql.function.internal.eval.Projector;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Operation;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.internal.Hashing;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/** Decides the bucket of each row in an exchange. */
@FunctionalInterface
public interface Router extends Serializable {
  /** For one task: gives each row of a batch a bucket below {@code buckets}. */
  Function<Batch, int[]> open(int buckets, TaskScope scope);

  /** Whether a row's bucket follows from its position, not from its values. */
  default boolean isPositional() {
    return false;
  }

  /** Equal keys meet in one bucket. Another salt gives an unrelated spread. */
  static Router byHash(List<Expression> keys, int salt) {
    return (buckets, scope) -> {
      Projector projector = new Projector(Lists.map(keys, Router::cheapToHash), scope.context());
      return batch -> {
        long[] hashes = new long[batch.size()];
        for (Vector key : projector.project(batch).columns()) {
          Hashing.combineRows(key.flatten(), hashes);
        }
        return Hashing.buckets(hashes, salt, buckets);
      };
    };
  }

  /**
   * A long that stands for the key. As a function of a column, it is computed once for each entry
   * of a dictionary.
   */
  private static Expression cheapToHash(Expression key) {
    if (Layout.of(key.type()) == Layout.LONG) {
      return key;
    }
    Operation hash =
        new Operation(
            "hash of key",
            "",
            Operation.NullHandling.NEVER_NULL,
            Operation.Volatility.ALWAYS_SAME,
            context ->
                (arguments, rows) -> {
                  long[] hashes = new long[rows];
                  Hashing.combineRows(arguments[0].flatten(), hashes);
                  return new LongVector(hashes, null, rows);
                },
            null);
    return new Expression.Invoke(hash, List.of(key), DataTypes.LongType, false);
  }

  /** Hands each bucket that has rows a view of them, in their order. */
  static void distribute(Batch batch, int[] targets, int buckets, ObjIntConsumer<Batch> receiver) {
    int[][] rows = rowsByTarget(targets, batch.size(), buckets);
    for (int bucket = 0; bucket < buckets; bucket++) {
      if (rows[bucket].length > 0) {
        receiver.accept(batch.filter(rows[bucket], rows[bucket].length), bucket);
      }
    }
  }

  /** For each bucket, the rows that have it as their target, in their order. */
  static int[][] rowsByTarget(int[] targets, int size, int buckets) {
    int[] counts = new int[buckets];
    for (int row = 0; row < size; row++) {
      counts[targets[row]]++;
    }
    int[][] rows = new int[buckets][];
    Arrays.setAll(rows, bucket -> new int[counts[bucket]]);
    for (int row = size - 1; row >= 0; row--) {
      rows[targets[row]][--counts[targets[row]]] = row;
    }
    return rows;
  }

  /** The integer is the bucket's number, modulo their count. A null goes to the first. */
  static Router byNumber(Expression number) {
    return (buckets, scope) -> {
      Evaluator evaluator = scope.context().evaluator(number);
      return batch -> {
        FlatVector numbers = evaluator.evaluate(batch).flatten();
        int[] targets = new int[batch.size()];
        Arrays.setAll(
            targets, row -> numbers.isNull(row) ? 0 : Math.floorMod(numbers.getLong(row), buckets));
        return targets;
      };
    };
  }

  static Router roundRobin() {
    return RoundRobin.INSTANCE;
  }

  /** Deals the rows out in turn. */
  enum RoundRobin implements Router {
    INSTANCE;

    @Override
    public Function<Batch, int[]> open(int buckets, TaskScope scope) {
      long[] next = {scope.context().partition()};
      return batch -> {
        int[] targets = new int[batch.size()];
        Arrays.setAll(targets, row -> (int) (next[0]++ % buckets));
        return targets;
      };
    }

    @Override
    public boolean isPositional() {
      return true;
    }
  }
}
