package io.enginesql.planner.internal.algebra;

import io.enginesql.connector.internal.MemoryTable;
import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.aggregate.CoreAggregates;
import io.enginesql.planner.internal.rel.MarkJoinRel;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.ScanRel;
import io.enginesql.planner.internal.rel.StepRel;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Aggregate;
import org.apache.calcite.rel.core.Filter;
import org.apache.calcite.rel.core.Join;
import org.apache.calcite.rel.core.Project;
import org.jspecify.annotations.Nullable;

/**
 * Joins a query to the relation whose columns it reads, as an ordinary join. Where the references
 * stand only in filters that can move up, they become the join's condition; otherwise {@link
 * DomainPushdown} removes them.
 */
final class DependentJoin {
  private final Relation outer;
  private final RelNode left;
  private final int leftWidth;
  private final RelNode query;
  private final Correlation correlation;

  /**
   * An independent right side, and the query's condition and columns over the left's columns and
   * then its own.
   */
  private record Unnested(RelNode right, Expression condition, List<Expression> outputs) {}

  DependentJoin(Relation outer, RelNode query) {
    this.outer = outer;
    this.left = outer.node();
    this.leftWidth = Rels.width(left);
    this.query = query;
    this.correlation = new Correlation(outer, query);
  }

  /**
   * The left rows for which the query has (SEMI) or lacks (ANTI) a row that starts with the values.
   */
  RelNode exists(JoinKind kind, List<Expression> values) {
    Unnested unnested = unnest(values.isEmpty() ? forExistence(query) : query, true);
    return Rels.join(
        left,
        unnested.right,
        kind,
        Expressions.and(
            Lists.concat(Expressions.conjuncts(unnested.condition), equalities(values, unnested))));
  }

  /** The left columns, and the result of EXISTS if there are no values, or else of IN. */
  RelNode mark(List<Expression> values, boolean canBeUnknown) {
    Unnested unnested = unnest(values.isEmpty() ? forExistence(query) : query, true);
    List<Expression> equalities = equalities(values, unnested);
    if (canBeUnknown) {
      return new MarkJoinRel(left, unnested.right, unnested.condition, Expressions.and(equalities));
    }
    return Rels.join(
        left,
        unnested.right,
        JoinKind.MARK,
        Expressions.and(Lists.concat(Expressions.conjuncts(unnested.condition), equalities)));
  }

  /** The left columns and the query's one value. */
  RelNode scalar() {
    if (hasExactlyOneRow(query)) {
      return lateral(JoinKind.INNER);
    }
    AggregateCall first =
        new AggregateCall(CoreAggregates.first(Rels.column(query, 0).type()), Rels.columns(query));
    RelNode counted =
        Rels.aggregate(
            query, List.of(), List.of(first, new AggregateCall(CoreAggregates.count(), List.of())));
    // Checked above the join, since too many rows are no error for values that no left row has.
    RelNode joined = new DependentJoin(outer, counted).lateral(JoinKind.INNER);
    Expression value =
        Plans.singleValue(Rels.column(joined, leftWidth), Rels.column(joined, leftWidth + 1));
    return Rels.project(joined, Lists.concat(Rels.columns(left), List.of(value)));
  }

  RelNode lateral(JoinKind kind) {
    if (!kind.keepsRightColumns()) {
      return exists(kind, List.of());
    }
    if (correlation.reaches(query) && (kind == JoinKind.INNER || hasExactlyOneRow(query))) {
      RelNode peeled = applyAboveJoin();
      if (peeled != null) {
        return peeled;
      }
    }
    Unnested unnested = unnest(query, kind == JoinKind.INNER);
    return Rels.project(
        Rels.join(left, unnested.right, kind, unnested.condition),
        Lists.concat(Rels.columns(left), unnested.outputs));
  }

  /**
   * Moves the query's top operator above the join, where the left columns are at hand, if it can be
   * moved.
   */
  private @Nullable RelNode applyAboveJoin() {
    UnaryOperator<Expression> lift =
        expression ->
            correlation.bind(Rels.shift(expression, leftWidth), correlation.leftColumns());
    if (query instanceof Project project) {
      return Rels.project(
          joinInput(),
          Lists.concat(Rels.columns(left), Lists.map(Rels.expressions(project), lift)));
    }
    if (query instanceof StepRel step
        && (step.step() instanceof Step.Unnest || step.step() instanceof Step.Barrier)) {
      return new StepRel(joinInput(), step.step().mapExpressions(lift));
    }
    if (query instanceof Filter filter && hasExactlyOneRow(filter.getInput())) {
      return Rels.filter(joinInput(), lift.apply(Rels.condition(filter)));
    }
    if (query instanceof Aggregate aggregate && aggregate.getGroupCount() == 0) {
      return new DomainPushdown(correlation).joinTotals(left, correlation.leftColumns(), aggregate);
    }
    return null;
  }

  private RelNode joinInput() {
    return new DependentJoin(outer, query.getInput(0)).lateral(JoinKind.INNER);
  }

  /**
   * With {@code computeAbove}, the outputs may be expressions that are only right for matched rows.
   */
  private Unnested unnest(RelNode plan, boolean computeAbove) {
    Unnested pulled = pullUp(plan);
    if (pulled != null
        && (computeAbove
            || pulled.outputs.stream()
                .allMatch(
                    output ->
                        output instanceof Expression.Column column
                            && column.index() >= leftWidth))) {
      return pulled;
    }
    RelNode right = new DomainPushdown(correlation).push(plan);
    int width = Rels.width(plan);
    List<Expression> columns =
        Lists.map(Rels.columns(right), column -> Rels.shift(column, leftWidth));
    return new Unnested(
        right,
        Plans.notDistinct(correlation.leftColumns(), columns.subList(width, columns.size())),
        columns.subList(0, width));
  }

  /**
   * Lifts the references out through filters, projections and inner joins, or returns null if
   * anything else hides one.
   */
  private @Nullable Unnested pullUp(RelNode plan) {
    if (!correlation.reaches(plan)) {
      return new Unnested(
          plan,
          Expression.TRUE,
          Lists.map(Rels.columns(plan), column -> Rels.shift(column, leftWidth)));
    }
    if (plan instanceof Join join && Rels.kind(join) == JoinKind.INNER) {
      return pullUpJoin(join);
    }
    boolean sort = plan instanceof StepRel step && step.step() instanceof Step.Sort;
    Unnested input =
        plan instanceof Filter || plan instanceof Project || sort ? pullUp(plan.getInput(0)) : null;
    if (input == null || sort) {
      return input;
    }
    if (plan instanceof Filter filter) {
      return restrict(input, Rels.condition(filter));
    }
    return new Unnested(
        input.right,
        input.condition,
        Lists.map(Rels.expressions((Project) plan), value -> over(input, value)));
  }

  private @Nullable Unnested pullUpJoin(Join join) {
    Unnested first = pullUp(join.getLeft());
    Unnested second = pullUp(join.getRight());
    if (first == null || second == null) {
      return null;
    }
    int distance = Rels.width(first.right);
    UnaryOperator<Expression> move =
        expression ->
            Expressions.renumber(expression, index -> index < leftWidth ? index : index + distance);
    Expression both =
        Expressions.and(
            Lists.concat(
                Expressions.conjuncts(first.condition),
                Expressions.conjuncts(move.apply(second.condition))));
    RelNode product = Rels.join(first.right, second.right, JoinKind.INNER, Expression.TRUE);
    return restrict(
        new Unnested(product, both, Lists.concat(first.outputs, Lists.map(second.outputs, move))),
        Rels.condition(join));
  }

  private Unnested restrict(Unnested input, Expression condition) {
    List<Expression> lifted = new ArrayList<>(Expressions.conjuncts(input.condition));
    List<Expression> local = new ArrayList<>();
    for (Expression conjunct : Expressions.conjuncts(over(input, condition))) {
      if (Expressions.columns(conjunct).previousSetBit(leftWidth - 1) >= 0) {
        lifted.add(conjunct);
      } else {
        local.add(Rels.shift(conjunct, -leftWidth));
      }
    }
    return new Unnested(
        Rels.filter(input.right, Expressions.and(local)), Expressions.and(lifted), input.outputs);
  }

  private Expression over(Unnested input, Expression expression) {
    return correlation.bind(Rels.inline(expression, input.outputs), correlation.leftColumns());
  }

  private static List<Expression> equalities(List<Expression> values, Unnested unnested) {
    return Lists.map(
        Lists.range(0, values.size()),
        i -> new Expression.Compare(Comparison.EQUAL, values.get(i), unnested.outputs.get(i)));
  }

  /** A plan that has rows exactly when the given one has. */
  private RelNode forExistence(RelNode plan) {
    if (!correlation.reaches(plan)) {
      return plan == query ? new StepRel(plan, new Step.Limit(0, 1)) : plan;
    }
    boolean keepsSomeRow =
        plan instanceof Project
            || (plan instanceof Aggregate aggregate && aggregate.getGroupCount() > 0)
            || (plan instanceof StepRel step
                && step.step() instanceof Step.Limit limit
                && limit.offset() == 0
                && limit.count() > 0);
    return keepsSomeRow ? forExistence(plan.getInput(0)) : plan;
  }

  private static boolean hasExactlyOneRow(RelNode plan) {
    if (plan instanceof Aggregate aggregate) {
      return aggregate.getGroupCount() == 0;
    }
    if (plan instanceof ScanRel scan) {
      return scan.source() instanceof MemoryTable table && table.statistics().rows() == 1;
    }
    boolean keepsRows =
        plan instanceof Project
            || (plan instanceof StepRel step && step.step() instanceof Step.Barrier);
    return keepsRows && hasExactlyOneRow(plan.getInput(0));
  }
}
