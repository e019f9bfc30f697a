package io.enginesql.exec.internal;

import io.enginesql.core.error.SqlException;
import io.enginesql.exec.internal.flow.Exchange;
import io.enginesql.exec.internal.flow.Flow;
import io.enginesql.exec.internal.flow.Stages;
import io.enginesql.exec.internal.hash.KeyTable;
import io.enginesql.planner.internal.physical.Operator;
import io.enginesql.planner.internal.step.Recursion;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BatchBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Runs a recursive query round by round. */
final class Recursions {
  private Recursions() {}

  static Flow run(
      Stages stages, Operator.Recurse recurse, Flow anchor, UnaryOperator<Flow> nextRound) {
    Recursion recursion = recurse.recursion();
    List<DataType> types = anchor.types();
    KeyTable seen = new KeyTable(types, 0);
    List<Batch> all = new ArrayList<>();
    long rows = 0;
    Flow round = anchor;
    for (int level = 1; ; level++) {
      Exchange stored = stages.materialize(round);
      List<Batch> produced = stages.collect(stored);
      stored.release();
      Batch fresh = BatchBuilder.concatenate(types, produced);
      if (recursion.distinct()) {
        int[] unseen = new int[fresh.size()];
        fresh = fresh.filter(unseen, seen.insertNew(fresh, unseen));
      }
      all.add(fresh);
      rows += fresh.size();
      if (fresh.size() == 0 || rows >= recurse.enoughRows()) {
        return Flow.local(types, stages.query(), all);
      }
      if (recursion.levelLimit() >= 0 && level > recursion.levelLimit()) {
        throw new SqlException(
            "RECURSION_LEVEL_LIMIT_EXCEEDED",
            "The recursion has not ended after "
                + recursion.levelLimit()
                + " rounds. Raise the limit with MAX RECURSION LEVEL or"
                + " spark.sql.cteRecursionLevelLimit.");
      }
      if (recurse.enoughRows() == Step.Limit.ALL
          && recursion.rowLimit() >= 0
          && rows > recursion.rowLimit()) {
        throw new SqlException(
            "RECURSION_ROW_LIMIT_EXCEEDED",
            "The recursion has produced more than "
                + recursion.rowLimit()
                + " rows. Add a LIMIT, or raise spark.sql.cteRecursionRowLimit.");
      }
      round = nextRound.apply(Flow.local(types, stages.query(), List.of(fresh)));
    }
  }
}
