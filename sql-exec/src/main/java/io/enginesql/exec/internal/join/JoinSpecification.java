package io.enginesql.exec.internal.join;

import io.enginesql.planner.internal.physical.Operator;
import io.enginesql.planner.internal.step.JoinKeys;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Expression;
import java.io.Serializable;
import java.util.List;

/**
 * A join as tasks need to know it.
 *
 * @param test what a mark join ORs over the matching pairs; otherwise TRUE
 * @param unknownOnNull whether this is an IN on the only key, which a null on either side makes
 *     unknown if nothing matches
 */
record JoinSpecification(
    JoinKind kind,
    JoinKeys keys,
    Expression test,
    boolean unknownOnNull,
    List<DataType> leftTypes,
    List<DataType> rightTypes)
    implements Serializable {
  static JoinSpecification of(
      Operator.Join join, List<DataType> leftTypes, List<DataType> rightTypes) {
    JoinKeys tested = JoinKeys.of(join.test(), leftTypes.size());
    if (join.keys().size() == 0
        && !join.keys().hasResidual()
        && tested.size() == 1
        && !tested.hasResidual()) {
      return new JoinSpecification(
          join.kind(), tested, Expression.TRUE, true, leftTypes, rightTypes);
    }
    return new JoinSpecification(
        join.kind(), join.keys(), join.test(), false, leftTypes, rightTypes);
  }

  /** Whether rows with different keys have no bearing on each other. */
  boolean isSeparableByKey() {
    return keys.size() > 0 && !unknownOnNull;
  }

  boolean dropsUnmatchedLeftRows() {
    return kind == JoinKind.INNER || kind == JoinKind.SEMI;
  }

  /** Whether the result depends on the right rows only through their keys. */
  boolean needsOnlyKeys() {
    return !kind.keepsRightColumns() && !keys.hasResidual() && Expression.TRUE.equals(test);
  }
}
