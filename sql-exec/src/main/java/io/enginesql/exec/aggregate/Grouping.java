package io.enginesql.exec.aggregate;

import io.enginesql.udf.spi.Accumulator;
import io.enginesql.types.DataType;
import java.util.List;
import io.enginesql.planner.rel.Lists;
import java.io.Serializable;
import io.enginesql.exec.flow.TaskScope;

import io.enginesql.udf.spi.AggregateCall;

/** An aggregate as tasks need to know it. */
record Grouping(int[] keys, List<DataType> keyTypes, List<AggregateCall> calls) implements Serializable {
  /** The keys followed by a state for each call. */
  List<DataType> stateTypes() { return Lists.concat(keyTypes, Lists.map(calls, call -> call.function().stateType())); }

  Accumulator[] newAccumulators(TaskScope scope) { return calls.stream().map(call -> call.function().accumulators().create(scope.context())).toArray(Accumulator[]::new); }
}
