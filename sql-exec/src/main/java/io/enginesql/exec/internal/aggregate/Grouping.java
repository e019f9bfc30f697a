package io.enginesql.exec.internal.aggregate;

import io.enginesql.core.internal.Lists;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Expression;
import java.io.Serializable;
import java.util.List;

/** An aggregate as tasks need to know it. */
record Grouping(int[] keys, List<DataType> keyTypes, List<AggregateCall> calls)
    implements Serializable {
  /** The keys followed by a state for each call. */
  List<DataType> stateTypes() {
    return Lists.concat(keyTypes, Lists.map(calls, call -> call.function().stateType()));
  }

  Accumulator[] newAccumulators(TaskScope scope) {
    return calls.stream()
        .map(call -> call.function().accumulators().create(scope.context()))
        .toArray(Accumulator[]::new);
  }

  List<Expression> keysOfStates() {
    return Lists.map(
        Lists.range(0, keys.length), key -> new Expression.Column(key, keyTypes.get(key), true));
  }
}
