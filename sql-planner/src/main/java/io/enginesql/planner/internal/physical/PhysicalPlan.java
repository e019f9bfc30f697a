package io.enginesql.planner.internal.physical;

import io.enginesql.types.DataType;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * An operator over its inputs. Plans that are equal give the same rows. A placeholder in an
 * expression has another plan as its payload, and stands for that plan's only value.
 */
public record PhysicalPlan(
    Operator operator, List<PhysicalPlan> inputs, List<DataType> types, double estimatedRows)
    implements Serializable {
  public PhysicalPlan input(int index) {
    return inputs.get(index);
  }

  public int width() {
    return types.size();
  }

  /** The plans that the operator's expressions hold. */
  public List<PhysicalPlan> subqueries() {
    List<PhysicalPlan> found = new ArrayList<>();
    operator.mapExpressions(
        expression -> {
          Expressions.forEach(
              expression,
              part -> {
                if (part instanceof Expression.Placeholder placeholder) {
                  found.add((PhysicalPlan) placeholder.payload());
                }
              });
          return expression;
        });
    return found;
  }
}
