package io.enginesql.planner.internal.step;

import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.WindowFunction;
import java.io.Serializable;
import java.util.function.UnaryOperator;

/** A window function and its frame, which rankings, lead and lag ignore. */
public record WindowCall(WindowFunction function, WindowFrame frame) implements Serializable {
  public static final WindowCall ROW_NUMBER =
      new WindowCall(
          new WindowFunction.Ranking(WindowFunction.Numbering.ROW_NUMBER, 0),
          WindowFrame.WHOLE_PARTITION);

  public WindowCall mapExpressions(UnaryOperator<Expression> rewrite) {
    return new WindowCall(function.mapExpressions(rewrite), frame.mapExpressions(rewrite));
  }
}
