package io.enginesql.planner.internal.physical;

import io.enginesql.core.internal.Lists;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.Literals;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.WindowFunction;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Writes expressions for people to read.
 *
 * @param names those of the input's columns
 * @param subqueries the plans that are shown so far; a new one is added
 */
record ExpressionPrinter(List<String> names, List<PhysicalPlan> subqueries, SqlSettings settings) {
  private static final int MOST_VALUES = 10;

  String print(Expression expression) {
    if (expression instanceof Expression.Column column) {
      return names.get(column.index());
    }
    if (expression instanceof Expression.Literal literal) {
      boolean plain = literal.value() == null || literal.type().kind().isNumeric();
      return plain ? Literals.text(literal, settings) : Literals.sql(literal, settings);
    }
    if (expression instanceof Expression.Placeholder placeholder) {
      return subquery((PhysicalPlan) placeholder.payload());
    }
    if (expression instanceof Expression.Invoke call) {
      return invoke(call);
    }
    if (expression instanceof Expression.Compare compare) {
      return operand(compare.left())
          + " "
          + compare.comparison().symbol()
          + " "
          + operand(compare.right());
    }
    if (expression instanceof Expression.In in) {
      List<Expression> shown =
          in.values().stream()
              .limit(MOST_VALUES)
              .<Expression>map(value -> new Expression.Literal(value, in.operand().type()))
              .toList();
      return operand(in.operand())
          + " IN ("
          + list(shown)
          + (in.values().size() > MOST_VALUES ? ", ...)" : ")");
    }
    if (expression instanceof Expression.IsNull test) {
      return operand(test.operand()) + " IS NULL";
    }
    if (expression instanceof Expression.Not not) {
      return not.operand() instanceof Expression.IsNull test
          ? operand(test.operand()) + " IS NOT NULL"
          : "NOT " + operand(not.operand());
    }
    if (expression instanceof Expression.And || expression instanceof Expression.Or) {
      return expression.children().stream()
          .map(child -> child instanceof Expression.Or ? operand(child) : print(child))
          .collect(Collectors.joining(expression instanceof Expression.And ? " AND " : " OR "));
    }
    return expression instanceof Expression.Case
        ? choice(expression.children())
        : "coalesce(" + list(expression.children()) + ")";
  }

  String list(List<Expression> expressions) {
    return String.join(", ", Lists.map(expressions, this::print));
  }

  String order(List<SortKey> keys) {
    return String.join(
        ", ",
        Lists.map(
            keys,
            key ->
                print(key.value())
                    + (key.descending() ? " DESC" : "")
                    + (key.descending() != key.nullsFirst()
                        ? ""
                        : key.nullsFirst() ? " NULLS FIRST" : " NULLS LAST")));
  }

  String aggregate(AggregateCall call) {
    String text =
        call.function().name()
            + "("
            + (call.distinct() ? "DISTINCT " : "")
            + (call.arguments().isEmpty() ? "*" : list(call.arguments()))
            + ")";
    return Expression.TRUE.equals(call.filter())
        ? text
        : text + " FILTER (WHERE " + print(call.filter()) + ")";
  }

  String window(WindowFunction function) {
    if (function instanceof WindowFunction.Ranking ranking) {
      return ranking.numbering().name().toLowerCase(Locale.ROOT) + "()";
    }
    if (function instanceof WindowFunction.Shift shift) {
      return (shift.offset() < 0 ? "lag(" : "lead(")
          + print(shift.value())
          + ", "
          + Math.abs(shift.offset())
          + ")";
    }
    if (function instanceof WindowFunction.NthValue nth) {
      return "nth_value(" + print(nth.value()) + ", " + nth.place() + ")";
    }
    return aggregate(((WindowFunction.OverFrame) function).call());
  }

  private String subquery(PhysicalPlan plan) {
    if (!subqueries.contains(plan)) {
      subqueries.add(plan);
    }
    return "subquery " + (subqueries.indexOf(plan) + 1);
  }

  private String invoke(Expression.Invoke call) {
    String name = call.operation().name();
    if (isInfix(call)) {
      return operand(call.children().get(0)) + " " + name + " " + operand(call.children().get(1));
    }
    return name
        + "("
        + list(call.children())
        + (name.endsWith("cast") ? " AS " + call.type().sql() : "")
        + ")";
  }

  private String choice(List<Expression> parts) {
    StringBuilder text = new StringBuilder("CASE");
    for (int i = 0; i + 1 < parts.size(); i += 2) {
      text.append(" WHEN ")
          .append(print(parts.get(i)))
          .append(" THEN ")
          .append(print(parts.get(i + 1)));
    }
    return text + " ELSE " + print(parts.get(parts.size() - 1)) + " END";
  }

  private String operand(Expression expression) {
    boolean compound =
        expression instanceof Expression.Condition
            || (expression instanceof Expression.Invoke call && isInfix(call));
    return compound ? "(" + print(expression) + ")" : print(expression);
  }

  private static boolean isInfix(Expression.Invoke call) {
    return call.children().size() == 2 && !Character.isLetter(call.operation().name().charAt(0));
  }
}
