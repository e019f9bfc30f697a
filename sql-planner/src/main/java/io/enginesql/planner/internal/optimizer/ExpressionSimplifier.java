package io.enginesql.planner.internal.optimizer;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.planner.internal.rel.RelTypes;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.And;
import io.enginesql.udf.spi.Expression.Case;
import io.enginesql.udf.spi.Expression.Coalesce;
import io.enginesql.udf.spi.Expression.Compare;
import io.enginesql.udf.spi.Expression.Invoke;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.Expression.Not;
import io.enginesql.udf.spi.Expression.Or;
import io.enginesql.udf.spi.Operation;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Folds constants, by running the kernels that would run for rows, and tidies boolean logic. */
record ExpressionSimplifier(EvaluationContext constants) {
  private static final long LARGEST_LITERAL_BYTES = 1 << 16;

  Expression simplify(Expression expression) {
    return simplify(expression, false);
  }

  /**
   * Where only true counts, a value's equality with itself, which decorrelation leaves behind, is a
   * test for null.
   */
  Expression simplifyFilter(Expression condition) {
    return Expressions.and(
        Lists.map(
            Expressions.conjuncts(simplify(condition)),
            conjunct -> {
              if (conjunct instanceof Compare compare
                  && compare.left().equals(compare.right())
                  && compare.comparison().holds(0)) {
                return compare.comparison() == Comparison.NOT_DISTINCT
                    ? Expression.TRUE
                    : Expressions.isNotNull(compare.left());
              }
              return conjunct;
            }));
  }

  private Expression simplify(Expression expression, boolean conditional) {
    if (expression instanceof Expression.Leaf) {
      return expression;
    }
    boolean lazy =
        expression instanceof Case
            || expression instanceof Coalesce
            || expression instanceof And
            || expression instanceof Or;
    Expression simpler =
        Expressions.mapChildren(expression, child -> simplify(child, conditional || lazy));
    if (simpler.children().stream().allMatch(Literal.class::isInstance)
        && Expressions.isConstant(simpler)) {
      return fold(simpler, conditional);
    }
    if (simpler instanceof And) {
      return junction(simpler.children(), false);
    }
    if (simpler instanceof Or) {
      Expression flat = junction(simpler.children(), true);
      return flat instanceof Or ? asList(flat).orElseGet(() -> factor(flat)) : flat;
    }
    if (simpler instanceof Not not) {
      return negate(not);
    }
    if (simpler instanceof Case choice) {
      return dropSettledBranches(choice);
    }
    if (isStrict(simpler) && simpler.children().stream().anyMatch(ExpressionSimplifier::isNull)) {
      return Literal.nullOf(simpler.type());
    }
    if (simpler instanceof Compare compare && compare.left() instanceof Literal) {
      return new Compare(compare.comparison().flip(), compare.right(), compare.left());
    }
    return simpler;
  }

  private Expression fold(Expression constant, boolean conditional) {
    try {
      FlatVector value = constants.evaluator(constant).evaluate(Batch.ONE_ROW).flatten();
      return value.retainedBytes() > LARGEST_LITERAL_BYTES
          ? constant
          : new Literal(Values.get(constant.type(), value, 0), constant.type());
    } catch (SqlException e) {
      if (conditional) {
        // It is an error only if some row gets there.
        return constant;
      }
      throw e;
    }
  }

  /**
   * An AND or OR without nesting, repeats or settled operands. The decisive value is the one that
   * settles it.
   */
  private static Expression junction(List<Expression> operands, boolean decisive) {
    Set<Expression> kept = new LinkedHashSet<>();
    for (Expression operand : operands) {
      boolean nested = decisive ? operand instanceof Or : operand instanceof And;
      kept.addAll(nested ? operand.children() : List.of(operand));
    }
    if (kept.contains(Literal.of(decisive))) {
      return Literal.of(decisive);
    }
    kept.remove(Literal.of(!decisive));
    return decisive ? Expressions.or(List.copyOf(kept)) : Expressions.and(List.copyOf(kept));
  }

  /** An IN for an OR that only compares one operand with constants. */
  private static Optional<Expression> asList(Expression or) {
    List<Object> values = new ArrayList<>();
    Set<Expression> operands = new HashSet<>();
    for (Expression alternative : or.children()) {
      if (alternative instanceof Compare compare
          && compare.comparison() == Comparison.EQUAL
          && compare.right() instanceof Literal literal
          && literal.value() != null) {
        values.add(literal.value());
      } else if (alternative instanceof Expression.In in) {
        values.addAll(in.values());
      } else {
        return Optional.empty();
      }
      operands.add(alternative.children().get(0));
    }
    return operands.size() == 1
        ? Optional.of(new Expression.In(operands.iterator().next(), List.copyOf(values)))
        : Optional.empty();
  }

  /** Takes what all alternatives share out of an OR, which often uncovers a join's keys. */
  private static Expression factor(Expression or) {
    List<List<Expression>> alternatives = Lists.map(or.children(), Expressions::conjuncts);
    List<Expression> shared = new ArrayList<>(alternatives.get(0));
    alternatives.forEach(shared::retainAll);
    // What can fail must stay behind whatever guards it.
    shared.removeIf(ExpressionSimplifier::canFail);
    if (shared.isEmpty()) {
      return or;
    }
    List<Expression> rests =
        Lists.map(
            alternatives,
            conjuncts ->
                Expressions.and(
                    conjuncts.stream().filter(conjunct -> !shared.contains(conjunct)).toList()));
    return junction(Lists.concat(shared, List.of(junction(rests, true))), false);
  }

  private static Expression negate(Not not) {
    if (not.operand() instanceof Not inner) {
      return inner.operand();
    }
    if (not.operand() instanceof Compare compare) {
      return compare
          .comparison()
          .negate()
          .<Expression>map(opposite -> new Compare(opposite, compare.left(), compare.right()))
          .orElse(not);
    }
    return not;
  }

  private static Expression dropSettledBranches(Case choice) {
    List<Expression> parts = choice.children();
    List<Expression> kept = new ArrayList<>();
    int next = 0;
    for (; next + 1 < parts.size() && !Expression.TRUE.equals(parts.get(next)); next += 2) {
      if (!(parts.get(next) instanceof Literal)) {
        kept.addAll(parts.subList(next, next + 2));
      }
    }
    Expression otherwise = parts.get(Math.min(next + 1, parts.size() - 1));
    if (kept.isEmpty()) {
      return RelTypes.of(otherwise.type()).equals(RelTypes.of(choice.type())) ? otherwise : choice;
    }
    kept.add(otherwise);
    return choice.withChildren(kept);
  }

  static boolean canFail(Expression expression) {
    return Expressions.contains(
        expression, part -> part instanceof Invoke call && !Casts.isLossless(call));
  }

  static boolean isNull(Expression expression) {
    return expression instanceof Literal literal && literal.value() == null;
  }

  private static boolean isStrict(Expression expression) {
    return (expression instanceof Compare compare
            && compare.comparison() != Comparison.NOT_DISTINCT)
        || (expression instanceof Invoke call
            && call.operation().nullHandling() == Operation.NullHandling.STRICT);
  }
}
