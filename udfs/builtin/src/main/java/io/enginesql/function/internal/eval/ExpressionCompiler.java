package io.enginesql.function.internal.eval;

import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.And;
import io.enginesql.udf.spi.Expression.Case;
import io.enginesql.udf.spi.Expression.Coalesce;
import io.enginesql.udf.spi.Expression.Column;
import io.enginesql.udf.spi.Expression.Compare;
import io.enginesql.udf.spi.Expression.In;
import io.enginesql.udf.spi.Expression.Invoke;
import io.enginesql.udf.spi.Expression.IsNull;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.Expression.Not;
import io.enginesql.udf.spi.Expression.Or;
import io.enginesql.vector.Batch;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import io.enginesql.vector.internal.Apart;
import java.util.BitSet;

/**
 * Chooses the evaluator or selector for each part of an expression.
 *
 * @param seeksDictionaries false within a part that is computed for each dictionary entry already
 */
record ExpressionCompiler(EvaluationContext context, boolean seeksDictionaries) {
  Evaluator evaluator(Expression expression) {
    if (expression instanceof Column column) {
      int index = column.index();
      return batch -> batch.column(index);
    }
    return Apart.get(() -> chooseEvaluator(expression));
  }

  Selector selector(Expression condition) {
    return Apart.get(() -> chooseSelector(condition));
  }

  private Evaluator chooseEvaluator(Expression expression) {
    if (expression instanceof Literal literal) {
      FlatVector value = ConstantVector.of(literal.type(), literal.value(), 1).value();
      return batch -> new ConstantVector(value, batch.size());
    }
    int column = soleColumn(expression);
    if (column >= 0) {
      return new DictionaryEvaluator(
          column, overOneColumn().evaluator(Expressions.renumber(expression, index -> 0)));
    }
    if (expression instanceof Invoke call) {
      return new InvokeEvaluator(
          call.operation(), call.children().stream().map(this::evaluator).toList(), context);
    }
    if (expression instanceof Case choice) {
      return new CaseEvaluator(choice, this);
    }
    if (expression instanceof Coalesce coalesce) {
      return new CoalesceEvaluator(coalesce, this);
    }
    if (expression instanceof And || expression instanceof Or) {
      return new LogicEvaluator(
          expression instanceof Or,
          expression.children().stream().map(this::evaluatorOfRows).toList());
    }
    return truthValue(expression);
  }

  private Selector chooseSelector(Expression condition) {
    int column = condition instanceof Column ? -1 : soleColumn(condition);
    if (column >= 0) {
      return new DictionarySelector(
          column, overOneColumn().selector(Expressions.renumber(condition, index -> 0)));
    }
    if (condition instanceof And) {
      return Selectors.allOf(
          selector(condition.children().get(0)),
          condition.children().stream().skip(1).map(this::selectorOfRows).toList());
    }
    if (condition instanceof Or) {
      return Selectors.anyOf(condition.children().stream().map(this::selectorOfRows).toList());
    }
    if (condition instanceof Not not && not.operand() instanceof IsNull test) {
      return Selectors.notNull(evaluator(test.operand()));
    }
    if (condition instanceof Compare || condition instanceof In || condition instanceof IsNull) {
      Evaluator[] operands =
          condition.children().stream().map(this::evaluator).toArray(Evaluator[]::new);
      Selector test = testOfOperands(condition);
      return (batch, selected) -> {
        Batch values = evaluateAll(operands, batch);
        return Apart.get(() -> test.select(values, selected));
      };
    }
    return Selectors.isTrue(evaluator(condition));
  }

  OnRows<Evaluator> evaluatorOfRows(Expression expression) {
    return OnRows.compile(expression, this::evaluator);
  }

  OnRows<Selector> selectorOfRows(Expression condition) {
    return OnRows.compile(condition, this::selector);
  }

  static Batch evaluateAll(Evaluator[] evaluators, Batch batch) {
    Vector[] results = new Vector[evaluators.length];
    for (int i = 0; i < results.length; i++) {
      results[i] = evaluators[i].evaluate(batch);
    }
    return new Batch(results, batch.size());
  }

  /** A selector over a batch whose columns are the condition's operands. */
  private static Selector testOfOperands(Expression condition) {
    if (condition instanceof Compare compare) {
      return new ComparisonSelector(compare.comparison());
    }
    if (condition instanceof In in) {
      return new InSelector(Values.toVector(in.operand().type(), in.values()));
    }
    if (condition instanceof IsNull) {
      return Selectors.isNull();
    }
    if (condition instanceof Not) {
      return Selectors.isFalse();
    }
    throw new IllegalStateException(
        "The planner left an expression that cannot be evaluated: " + condition);
  }

  private Evaluator truthValue(Expression condition) {
    Selector test = testOfOperands(condition);
    Evaluator[] operands =
        condition.children().stream().map(this::evaluator).toArray(Evaluator[]::new);
    boolean strict =
        !(condition instanceof IsNull
            || (condition instanceof Compare compare
                && compare.comparison() == Comparison.NOT_DISTINCT));
    return batch -> {
      Batch values = evaluateAll(operands, batch);
      int size = batch.size();
      int[] selected = new int[size];
      int count = test.select(values, selected);
      long[] truths = new long[size];
      for (int i = 0; i < count; i++) {
        truths[selected[i]] = 1;
      }
      long[] nulls = null;
      for (int i = 0; strict && i < values.width(); i++) {
        Vector operand = values.column(i);
        if (!(operand instanceof ConstantVector) || operand.isNull(0)) {
          nulls = Nulls.union(nulls, operand.flatten().nulls(), size);
        }
      }
      return new LongVector(truths, nulls, size);
    };
  }

  /** The one column that the expression is a function of, or -1. */
  private int soleColumn(Expression expression) {
    if (!seeksDictionaries) {
      return -1;
    }
    BitSet columns = Expressions.columns(expression);
    return columns.cardinality() == 1 && Expressions.isDeterministic(expression)
        ? columns.nextSetBit(0)
        : -1;
  }

  private ExpressionCompiler overOneColumn() {
    return new ExpressionCompiler(context, false);
  }
}
