package io.enginesql.planner.internal.binder.select;

import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import io.enginesql.udf.spi.Expression.Compare;
import io.enginesql.udf.spi.Expression.Invoke;
import io.enginesql.udf.spi.Expression.Placeholder;
import java.util.List;
import java.util.Set;

/** Whether two expressions are the same, but for the order of operands that commute. */
final class Equivalence {
  private static final Set<String> COMMUTATIVE = Set.of("+", "*", "&", "|", "^");

  private Equivalence() {}

  static boolean same(Expression left, Expression right) {
    if (left.getClass() != right.getClass()) {
      return false;
    }
    if (left instanceof Column column) {
      return column.index() == ((Column) right).index();
    }
    if (left instanceof Compare first && right instanceof Compare second) {
      return (first.comparison() == second.comparison() && inOrder(left, right))
          || (first.comparison() == second.comparison().flip() && swapped(left, right));
    }
    if (left instanceof Invoke first && right instanceof Invoke second) {
      if (!first.operation().name().equals(second.operation().name())
          || !left.type().sameType(right.type())) {
        return false;
      }
      return (first.operation().equals(second.operation()) && inOrder(left, right))
          || (COMMUTATIVE.contains(first.operation().name()) && swapped(left, right));
    }
    if (left instanceof Placeholder first && right instanceof Placeholder second) {
      return first.payload().equals(second.payload()) && inOrder(left, right);
    }
    if (left instanceof Expression.In first && right instanceof Expression.In second) {
      return first.values().equals(second.values()) && inOrder(left, right);
    }
    if (left instanceof Expression.Literal) {
      return left.equals(right);
    }
    return inOrder(left, right)
        || ((left instanceof Expression.And || left instanceof Expression.Or)
            && swapped(left, right));
  }

  private static boolean inOrder(Expression left, Expression right) {
    List<Expression> first = left.children();
    List<Expression> second = right.children();
    boolean same = first.size() == second.size();
    for (int i = 0; same && i < first.size(); i++) {
      same = same(first.get(i), second.get(i));
    }
    return same;
  }

  private static boolean swapped(Expression left, Expression right) {
    List<Expression> first = left.children();
    List<Expression> second = right.children();
    return first.size() == 2
        && second.size() == 2
        && same(first.get(0), second.get(1))
        && same(first.get(1), second.get(0));
  }
}
