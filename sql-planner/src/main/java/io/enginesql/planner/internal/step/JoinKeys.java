package io.enginesql.planner.internal.step;

import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A join's condition, split into pairs of keys that must be equal and the rest.
 *
 * @param right over the right input's columns alone
 * @param nullSafe for each pair, whether two nulls match
 * @param residual over the left columns followed by the right
 */
public record JoinKeys(
    List<Expression> left, List<Expression> right, List<Boolean> nullSafe, Expression residual)
    implements Serializable {
  public static JoinKeys of(Expression condition, int leftWidth) {
    List<Expression> left = new ArrayList<>();
    List<Expression> right = new ArrayList<>();
    List<Boolean> nullSafe = new ArrayList<>();
    List<Expression> residual = new ArrayList<>();
    for (Expression conjunct : Expressions.conjuncts(condition)) {
      if (conjunct instanceof Expression.Compare compare
          && (compare.comparison() == Comparison.EQUAL
              || compare.comparison() == Comparison.NOT_DISTINCT)) {
        boolean swapped = readsOnly(compare.right(), 0, leftWidth);
        Expression first = swapped ? compare.right() : compare.left();
        Expression second = swapped ? compare.left() : compare.right();
        if (readsOnly(first, 0, leftWidth) && readsOnly(second, leftWidth, Integer.MAX_VALUE)) {
          left.add(first);
          right.add(Expressions.renumber(second, index -> index - leftWidth));
          nullSafe.add(compare.comparison() == Comparison.NOT_DISTINCT);
          continue;
        }
      }
      residual.add(conjunct);
    }
    return new JoinKeys(
        List.copyOf(left), List.copyOf(right), List.copyOf(nullSafe), Expressions.and(residual));
  }

  public int size() {
    return left.size();
  }

  public boolean hasResidual() {
    return !Expression.TRUE.equals(residual);
  }

  public JoinKeys mapExpressions(UnaryOperator<Expression> rewrite) {
    return new JoinKeys(
        left.stream().map(rewrite).toList(),
        right.stream().map(rewrite).toList(),
        nullSafe,
        rewrite.apply(residual));
  }

  private static boolean readsOnly(Expression expression, int start, int end) {
    BitSet columns = Expressions.columns(expression);
    return columns.nextSetBit(0) >= start && columns.length() <= end;
  }
}
