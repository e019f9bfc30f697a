package io.enginesql.udf.internal;

import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.And;
import io.enginesql.udf.spi.Expression.Column;
import io.enginesql.udf.spi.Expression.Invoke;
import io.enginesql.udf.spi.Expression.IsNull;
import io.enginesql.udf.spi.Expression.Not;
import io.enginesql.udf.spi.Expression.Or;
import io.enginesql.udf.spi.Expression.Placeholder;
import io.enginesql.udf.spi.Operation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Walks over expression trees, and small constructors. */
public final class Expressions {
  private Expressions() {}

  /** Whether the expression or any part of it passes the test. */
  public static boolean contains(Expression expression, Predicate<Expression> test) {
    if (test.test(expression)) {
      return true;
    }
    for (Expression child : expression.children()) {
      if (contains(child, test)) {
        return true;
      }
    }
    return false;
  }

  /** Visits the expression and all its parts, outermost first. */
  public static void forEach(Expression expression, Consumer<Expression> visitor) {
    visitor.accept(expression);
    for (Expression child : expression.children()) {
      forEach(child, visitor);
    }
  }

  public static Expression mapChildren(Expression expression, UnaryOperator<Expression> rewrite) {
    List<Expression> children = expression.children();
    List<Expression> rewritten = new ArrayList<>(children.size());
    boolean changed = false;
    for (Expression child : children) {
      Expression result = rewrite.apply(child);
      changed |= result != child;
      rewritten.add(result);
    }
    return changed ? expression.withChildren(List.copyOf(rewritten)) : expression;
  }

  /** Rewrites every part, innermost first. */
  public static Expression transform(Expression expression, UnaryOperator<Expression> rewrite) {
    return rewrite.apply(mapChildren(expression, child -> transform(child, rewrite)));
  }

  /** Replaces the outermost parts for which the function has a replacement. */
  public static Expression replace(
      Expression expression, Function<Expression, @Nullable Expression> replacements) {
    Expression replacement = replacements.apply(expression);
    return replacement != null
        ? replacement
        : mapChildren(expression, child -> replace(child, replacements));
  }

  public static Expression replaceColumns(
      Expression expression, Function<Column, Expression> replacement) {
    return transform(
        expression, part -> part instanceof Column column ? replacement.apply(column) : part);
  }

  public static Expression renumber(Expression expression, IntUnaryOperator newIndex) {
    return replaceColumns(
        expression,
        column ->
            new Column(newIndex.applyAsInt(column.index()), column.type(), column.nullable()));
  }

  /** The indexes of the columns that the expression reads. */
  public static BitSet columns(Expression expression) {
    BitSet indexes = new BitSet();
    forEach(
        expression,
        part -> {
          if (part instanceof Column column) {
            indexes.set(column.index());
          }
        });
    return indexes;
  }

  /** The same for a query that is being bound, whose ids can be too large for a bit set. */
  public static Set<Integer> columnIds(Expression expression) {
    Set<Integer> ids = new HashSet<>();
    forEach(
        expression,
        part -> {
          if (part instanceof Column column) {
            ids.add(column.index());
          }
        });
    return ids;
  }

  /** Whether equal input gives an equal value throughout one query. */
  public static boolean isDeterministic(Expression expression) {
    return !contains(
        expression,
        part ->
            part instanceof Invoke call
                && call.operation().volatility() == Operation.Volatility.VOLATILE);
  }

  /** Whether the value is the same for every row of one query. */
  public static boolean isConstant(Expression expression) {
    return isDeterministic(expression)
        && !contains(expression, part -> part instanceof Column || part instanceof Placeholder);
  }

  public static boolean anyNullable(List<Expression> expressions) {
    for (Expression expression : expressions) {
      if (expression.nullable()) {
        return true;
      }
    }
    return false;
  }

  public static List<DataType> types(List<? extends Expression> expressions) {
    return expressions.stream().map(Expression::type).toList();
  }

  /** The operands of nested ANDs; none for TRUE. */
  public static List<Expression> conjuncts(Expression condition) {
    if (condition instanceof And) {
      return condition.children().stream().flatMap(child -> conjuncts(child).stream()).toList();
    }
    return Expression.TRUE.equals(condition) ? List.of() : List.of(condition);
  }

  public static Expression and(List<Expression> conditions) {
    if (conditions.size() > 1) {
      return new And(List.copyOf(conditions));
    }
    return conditions.isEmpty() ? Expression.TRUE : conditions.get(0);
  }

  public static Expression or(List<Expression> conditions) {
    if (conditions.size() > 1) {
      return new Or(List.copyOf(conditions));
    }
    return conditions.isEmpty() ? Expression.FALSE : conditions.get(0);
  }

  public static Expression isNotNull(Expression operand) {
    return new Not(new IsNull(operand));
  }
}
