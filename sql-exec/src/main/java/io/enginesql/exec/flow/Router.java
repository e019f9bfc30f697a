package io.enginesql.exec.flow;

import io.enginesql.function.eval.Projector;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Hashing;
import io.enginesql.vector.Vector;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Decides the bucket of each row in an exchange. */
@FunctionalInterface
public interface Router extends Serializable {
  /** For one task: gives each row of a batch a bucket below {@code buckets}. */
  Function<Batch, int[]> open(int buckets, TaskScope scope);

  /** Equal keys meet in one bucket. Another salt gives an unrelated spread. */
  static Router byHash(List<Expression> keys, int salt) {
    return (buckets, scope) -> {
      Projector projector = new Projector(keys, scope.context());
      return batch -> {
        long[] hashes = new long[batch.size()];
        for (Vector key : projector.project(batch).columns()) {
          FlatVector flat = key.flatten();
          for (int row = 0; row < hashes.length; row++) {
            hashes[row] = Hashing.combine(hashes[row], flat.hash(row));
          }
        }
        int[] targets = new int[hashes.length];
        for (int row = 0; row < targets.length; row++) {
          targets[row] = (int) (((Hashing.mix(hashes[row] + salt) >>> 32) * buckets) >>> 32);
        }
        return targets;
      };
    };
  }

  static Router roundRobin() {
    return (buckets, scope) -> {
      long[] next = {scope.context().partition()};
      return batch -> {
        int[] targets = new int[batch.size()];
        Arrays.setAll(targets, row -> (int) (next[0]++ % buckets));
        return targets;
      };
    };
  }
}
