package io.enginesql.planner.internal.rel;

import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.types.DataType;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.calcite.plan.RelOptCluster;
import org.apache.calcite.rel.RelCollations;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Aggregate;
import org.apache.calcite.rel.core.Filter;
import org.apache.calcite.rel.core.Join;
import org.apache.calcite.rel.core.JoinRelType;
import org.apache.calcite.rel.core.Project;
import org.apache.calcite.rel.logical.LogicalAggregate;
import org.apache.calcite.rel.logical.LogicalFilter;
import org.apache.calcite.rel.logical.LogicalJoin;
import org.apache.calcite.rel.logical.LogicalProject;
import org.apache.calcite.rel.logical.LogicalUnion;
import org.apache.calcite.rel.logical.LogicalValues;
import org.apache.calcite.sql.parser.SqlParserPos;
import org.apache.calcite.util.ImmutableBitSet;

/**
 * Builds and reads Calcite's nodes in terms of our expressions, whose columns are positions in the
 * input.
 */
public final class Rels {
  private Rels() {}

  public static int width(RelNode node) {
    return node.getRowType().getFieldCount();
  }

  public static List<DataType> types(RelNode node) {
    return Lists.map(
        node.getRowType().getFieldList(), field -> RelTypes.toDataType(field.getType()));
  }

  public static Column column(RelNode node, int index) {
    return new Column(
        index, RelTypes.toDataType(node.getRowType().getFieldList().get(index).getType()), true);
  }

  public static List<Expression> columns(RelNode node) {
    return columns(node, 0, width(node));
  }

  public static List<Expression> columns(RelNode node, int start, int end) {
    return Lists.map(Lists.range(start, end), index -> column(node, index));
  }

  public static Expression shift(Expression expression, int distance) {
    return Expressions.renumber(expression, index -> index + distance);
  }

  /** Puts the values in place of the columns at their positions. */
  public static Expression inline(Expression expression, List<Expression> values) {
    return Expressions.replaceColumns(expression, column -> values.get(column.index()));
  }

  public static RelNode empty(RelOptCluster cluster, List<DataType> types) {
    return LogicalValues.createEmpty(cluster, RelTypes.row(types));
  }

  public static RelNode filter(RelNode input, Expression condition) {
    return Expression.TRUE.equals(condition)
        ? input
        : LogicalFilter.create(input, Rex.of(condition));
  }

  public static RelNode project(RelNode input, List<Expression> expressions) {
    if (isIdentity(expressions, width(input))) {
      return input;
    }
    return LogicalProject.create(
        input,
        List.of(),
        Lists.map(expressions, Rex::of),
        RelTypes.row(Expressions.types(expressions)),
        Set.of());
  }

  /** The input's columns at the given positions. */
  public static RelNode select(RelNode input, List<Integer> positions) {
    return project(input, Lists.map(positions, index -> column(input, index)));
  }

  /** The input's columns followed by more. */
  public static RelNode append(RelNode input, List<Expression> more) {
    return project(input, Lists.concat(columns(input), more));
  }

  public static RelNode join(RelNode left, RelNode right, JoinKind kind, Expression condition) {
    if (kind == JoinKind.MARK) {
      return new MarkJoinRel(left, right, condition, Expression.TRUE);
    }
    return LogicalJoin.create(
        left,
        right,
        List.of(),
        Rex.condition(condition),
        Set.of(),
        JoinRelType.valueOf(kind.name()));
  }

  public static RelNode union(List<RelNode> inputs) {
    return inputs.size() == 1 ? inputs.get(0) : LogicalUnion.create(inputs, true);
  }

  /**
   * The keys, then the calls' results. Calcite wants each key and argument in a column, so they are
   * projected first.
   */
  public static RelNode aggregate(RelNode input, List<Expression> keys, List<AggregateCall> calls) {
    List<Expression> inputs = new ArrayList<>(keys);
    Map<Expression, Integer> positions = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      positions.putIfAbsent(keys.get(i), i);
    }
    Function<Expression, Integer> position =
        expression ->
            positions.computeIfAbsent(
                expression,
                added -> {
                  inputs.add(added);
                  return inputs.size() - 1;
                });
    List<org.apache.calcite.rel.core.AggregateCall> converted = new ArrayList<>();
    for (AggregateCall call : calls) {
      boolean filtered = !Expression.TRUE.equals(call.filter());
      List<Expression> arguments =
          filtered ? Lists.concat(call.arguments(), List.of(call.filter())) : call.arguments();
      converted.add(
          org.apache.calcite.rel.core.AggregateCall.create(
              SqlParserPos.ZERO,
              new OpaqueAggregate(call.function(), filtered),
              call.distinct(),
              false,
              false,
              List.of(),
              Lists.map(arguments, position),
              -1,
              null,
              RelCollations.EMPTY,
              RelTypes.of(call.function().resultType()),
              null));
    }
    return LogicalAggregate.create(
        project(input, inputs), List.of(), ImmutableBitSet.range(keys.size()), null, converted);
  }

  public static RelNode distinct(RelNode input) {
    return aggregate(input, columns(input), List.of());
  }

  public static List<Expression> expressions(Project project) {
    return Lists.map(project.getProjects(), Rex::toExpression);
  }

  public static Expression condition(Filter filter) {
    return Rex.toExpression(filter.getCondition());
  }

  public static Expression condition(Join join) {
    return Rex.toExpression(join.getCondition());
  }

  public static JoinKind kind(Join join) {
    return JoinKind.valueOf(join.getJoinType().name());
  }

  public static List<Expression> keys(Aggregate aggregate) {
    return Lists.map(
        aggregate.getGroupSet().asList(), index -> column(aggregate.getInput(), index));
  }

  public static List<AggregateCall> calls(Aggregate aggregate) {
    RelNode input = aggregate.getInput();
    return Lists.map(
        aggregate.getAggCallList(),
        call ->
            ((OpaqueAggregate) call.getAggregation())
                .toCall(
                    Lists.map(call.getArgList(), index -> column(input, index)),
                    call.isDistinct()));
  }

  /** The node over other inputs of the same types. */
  public static RelNode mapInputs(RelNode node, UnaryOperator<RelNode> rewrite) {
    Cancellation.check();
    List<RelNode> inputs = Lists.map(node.getInputs(), rewrite);
    return inputs.equals(node.getInputs()) ? node : node.copy(node.getTraitSet(), inputs);
  }

  /** The expressions that the node itself evaluates. */
  public static List<Expression> ownExpressions(RelNode node) {
    if (node instanceof Project project) {
      return expressions(project);
    }
    if (node instanceof Filter filter) {
      return List.of(condition(filter));
    }
    if (node instanceof Join join) {
      return List.of(condition(join));
    }
    if (node instanceof MarkJoinRel join) {
      return List.of(join.condition(), join.test());
    }
    return node instanceof StepRel step ? step.step().expressions() : List.of();
  }

  public static boolean isIdentity(List<Expression> expressions, int inputWidth) {
    return expressions.size() == inputWidth
        && IntStream.range(0, inputWidth)
            .allMatch(
                index ->
                    expressions.get(index) instanceof Column column && column.index() == index);
  }
}
