package io.enginesql.planner.internal.optimizer;

import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.StepRel;
import io.enginesql.planner.internal.statistics.Estimator;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Expression;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Aggregate;
import org.apache.calcite.rel.core.Join;
import org.apache.calcite.rel.core.Project;
import org.jspecify.annotations.Nullable;

/**
 * Aggregates rows before grouping sets multiply them or a join handles them, where that leaves far
 * fewer.
 */
public final class EarlyAggregation {
  private static final double MANY_ROWS = 10_000;
  private static final double WORTHWHILE_REDUCTION = 4;
  // Those whose result ignores both the order of rows and rows whose argument is null.
  private static final Set<String> DIVISIBLE =
      Set.of("count", "sum", "try_sum", "avg", "mean", "try_avg", "min", "max");

  private final Estimator estimator;

  /** An aggregate with the projection under it taken in. */
  private record Grouping(RelNode input, List<Expression> keys, List<AggregateCall> calls) {
    BitSet argumentColumns() {
      return columnsOf(
          calls.stream()
              .flatMap(call -> Stream.concat(call.arguments().stream(), Stream.of(call.filter())))
              .toList());
    }
  }

  public EarlyAggregation(Estimator estimator) {
    this.estimator = estimator;
  }

  public RelNode rewrite(RelNode original) {
    RelNode node = Rels.mapInputs(original, this::rewrite);
    if (!(node instanceof Aggregate aggregate)
        || !Rels.calls(aggregate).stream()
            .allMatch(call -> !call.distinct() && DIVISIBLE.contains(call.function().name()))) {
      return node;
    }
    Grouping grouping =
        new Grouping(aggregate.getInput(), Rels.keys(aggregate), Rels.calls(aggregate));
    while (grouping.input instanceof Project project
        && (grouping.input == aggregate.getInput()
            || Projections.onlyMovesValues(Rels.expressions(project)))) {
      List<Expression> values = Rels.expressions(project);
      UnaryOperator<Expression> inline = expression -> Rels.inline(expression, values);
      grouping =
          new Grouping(
              project.getInput(),
              Lists.map(grouping.keys, inline),
              Lists.map(grouping.calls, call -> call.mapExpressions(inline)));
    }
    RelNode rewritten = null;
    if (grouping.input instanceof StepRel step && step.step() instanceof Step.Expand) {
      rewritten = belowExpand(grouping, step);
    } else if (grouping.input instanceof Join join
        && (Rels.kind(join) == JoinKind.INNER || Rels.kind(join) == JoinKind.LEFT)) {
      rewritten = belowJoin(grouping, join);
    }
    return rewritten == null ? node : rewritten;
  }

  private @Nullable RelNode belowExpand(Grouping grouping, StepRel expand) {
    int width = Rels.width(expand.getInput());
    BitSet keys = columnsOf(Lists.concat(grouping.keys, expand.step().expressions())).get(0, width);
    if (grouping.argumentColumns().length() > width
        || keys.isEmpty()
        || estimator.rows(expand.getInput()) < MANY_ROWS) {
      return null;
    }
    Replacement early = new Replacement(grouping, expand.getInput(), 0, keys);
    return early.finish(new StepRel(early.node, expand.step().mapExpressions(early::renumber)));
  }

  /**
   * Only the right side, which is built into a table, is worth it: probing is as cheap as grouping.
   */
  private @Nullable RelNode belowJoin(Grouping grouping, Join join) {
    int start = Rels.width(join.getLeft());
    RelNode right = join.getRight();
    BitSet keys =
        columnsOf(Lists.concat(grouping.keys, List.of(Rels.condition(join))))
            .get(start, Rels.width(join));
    // A computed argument might fail on a row that the join drops, or give a value for a row that
    // it pads with nulls.
    boolean plain =
        grouping.calls.stream()
            .allMatch(
                call ->
                    Expression.TRUE.equals(call.filter())
                        && (Rels.kind(join) == JoinKind.INNER || !call.arguments().isEmpty())
                        && call.arguments().stream()
                            .allMatch(
                                argument ->
                                    argument instanceof Expression.Column column
                                        && column.index() >= start));
    if (!plain || keys.isEmpty() || estimator.rows(right) < MANY_ROWS) {
      return null;
    }
    Replacement early = new Replacement(grouping, right, start, keys);
    if (estimator.rows(early.node) * WORTHWHILE_REDUCTION > estimator.rows(right)) {
      return null;
    }
    return early.finish(
        Rels.join(
            join.getLeft(), early.node, Rels.kind(join), early.renumber(Rels.condition(join))));
  }

  private static BitSet columnsOf(List<Expression> expressions) {
    BitSet columns = new BitSet();
    expressions.forEach(expression -> columns.or(Expressions.columns(expression)));
    return columns;
  }

  /**
   * The first half of the aggregate, which takes the place of an input whose columns began at
   * {@code start}.
   */
  private static final class Replacement {
    private final Grouping grouping;
    private final int start;
    private final int oldEnd;
    private final List<Integer> keys;
    private final RelNode node;

    Replacement(Grouping grouping, RelNode input, int start, BitSet keys) {
      this.grouping = grouping;
      this.start = start;
      this.oldEnd = start + Rels.width(input);
      this.keys = keys.stream().boxed().toList();
      this.node =
          Rels.aggregate(
              input,
              Lists.map(this.keys, key -> Rels.column(input, key)),
              Lists.map(
                  grouping.calls,
                  call ->
                      new AggregateCall(
                              AggregationHalves.first(call.function()),
                              call.arguments(),
                              false,
                              call.filter())
                          .mapExpressions(value -> Rels.shift(value, -start))));
    }

    Expression renumber(Expression expression) {
      return Expressions.renumber(
          expression,
          index ->
              index < start
                  ? index
                  : index < oldEnd
                      ? start + keys.indexOf(index - start)
                      : index - oldEnd + start + Rels.width(node));
    }

    RelNode finish(RelNode input) {
      return Rels.aggregate(
          input,
          Lists.map(grouping.keys, this::renumber),
          Lists.map(
              Lists.range(0, grouping.calls.size()),
              i ->
                  new AggregateCall(
                      AggregationHalves.second(grouping.calls.get(i).function()),
                      List.of(Rels.column(input, start + keys.size() + i)))));
    }
  }
}
