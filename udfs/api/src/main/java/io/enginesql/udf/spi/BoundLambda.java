package io.enginesql.udf.spi;

import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression.Column;
import io.enginesql.udf.spi.Expression.Placeholder;
import java.util.ArrayList;
import java.util.List;

/**
 * A lambda cut loose from its query. A higher-order function adds the captures to its own arguments
 * and keeps the body in its kernel, so the optimizer never meets a lambda.
 *
 * @param body reads the parameters and then the captures, by position
 */
public record BoundLambda(Expression body, List<Expression> captures) {
  public static BoundLambda of(List<Column> parameters, Expression body) {
    List<Expression> inputs = new ArrayList<>(parameters);
    Expression closed =
        Expressions.replace(
            body,
            part -> {
              if (!(part instanceof Column || part instanceof Placeholder)) {
                return null;
              }
              if (!inputs.contains(part)) {
                inputs.add(part);
              }
              return new Column(inputs.indexOf(part), part.type(), part.nullable());
            });
    return new BoundLambda(closed, List.copyOf(inputs.subList(parameters.size(), inputs.size())));
  }
}
