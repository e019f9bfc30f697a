package io.enginesql.planner.internal.optimizer;

import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.StepRel;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Aggregate;

/**
 * Rewrites DISTINCT aggregates as two plain ones, which spread over all cores and spill like any
 * other. The first also groups by the arguments, and so removes their repeats.
 */
public final class DistinctAggregates {
  private DistinctAggregates() {}

  public static RelNode rewrite(RelNode original) {
    RelNode node = Rels.mapInputs(original, DistinctAggregates::rewrite);
    if (!(node instanceof Aggregate aggregate)
        || Rels.calls(aggregate).stream().noneMatch(AggregateCall::distinct)) {
      return node;
    }
    List<AggregateCall> calls = Rels.calls(aggregate);
    List<List<Expression>> sets =
        calls.stream()
            .filter(AggregateCall::distinct)
            .map(DistinctAggregates::inputsOf)
            .distinct()
            .toList();
    RelNode input = aggregate.getInput();
    List<Expression> arguments = sets.get(0);
    if (sets.size() > 1) {
      input =
          new StepRel(
              input,
              new Step.Expand(Lists.map(Lists.range(0, sets.size()), set -> variant(sets, set))));
      arguments = Rels.columns(input, Rels.width(aggregate.getInput()), Rels.width(input));
    }
    // Each row is there once for each set, and the other aggregates count it with the first.
    Expression inFirstSet =
        sets.size() > 1 ? belongsTo(0, arguments.get(arguments.size() - 1)) : Expression.TRUE;
    List<AggregateCall> halves =
        calls.stream()
            .filter(call -> !call.distinct())
            .map(
                call ->
                    new AggregateCall(
                        AggregationHalves.first(call.function()),
                        call.arguments(),
                        false,
                        both(inFirstSet, call.filter())))
            .toList();
    int keys = aggregate.getGroupCount();
    RelNode unique = Rels.aggregate(input, Lists.concat(Rels.keys(aggregate), arguments), halves);
    return Rels.aggregate(
        unique,
        Rels.columns(unique, 0, keys),
        secondCalls(
            calls,
            sets,
            Rels.columns(unique, keys, keys + arguments.size()),
            Rels.columns(unique, keys + arguments.size(), Rels.width(unique))));
  }

  private static List<AggregateCall> secondCalls(
      List<AggregateCall> calls,
      List<List<Expression>> sets,
      List<Expression> arguments,
      List<Expression> states) {
    Iterator<Expression> nextState = states.iterator();
    return Lists.map(
        calls,
        call -> {
          int set = call.distinct() ? sets.indexOf(inputsOf(call)) : 0;
          Expression inSet =
              sets.size() > 1
                  ? belongsTo(set, arguments.get(arguments.size() - 1))
                  : Expression.TRUE;
          if (!call.distinct()) {
            return new AggregateCall(
                AggregationHalves.second(call.function()), List.of(nextState.next()), false, inSet);
          }
          int start = sets.subList(0, set).stream().mapToInt(List::size).sum();
          int end = start + call.arguments().size();
          return new AggregateCall(
              call.function(),
              List.copyOf(arguments.subList(start, end)),
              false,
              both(
                  inSet,
                  Expression.TRUE.equals(call.filter()) ? Expression.TRUE : arguments.get(end)));
        });
  }

  /** The values of one set, nulls for those of the others, and the set's number. */
  private static List<Expression> variant(List<List<Expression>> sets, int chosen) {
    List<Expression> values = new ArrayList<>();
    for (int set = 0; set < sets.size(); set++) {
      values.addAll(
          set == chosen
              ? sets.get(set)
              : Lists.map(sets.get(set), value -> Literal.nullOf(value.type())));
    }
    values.add(Literal.of(chosen));
    return values;
  }

  private static List<Expression> inputsOf(AggregateCall call) {
    return Expression.TRUE.equals(call.filter())
        ? call.arguments()
        : Lists.concat(call.arguments(), List.of(call.filter()));
  }

  private static Expression belongsTo(int set, Expression number) {
    return new Expression.Compare(Comparison.EQUAL, number, Literal.of(set));
  }

  private static Expression both(Expression first, Expression second) {
    return Expressions.and(
        Lists.concat(Expressions.conjuncts(first), Expressions.conjuncts(second)));
  }
}
