package io.enginesql.planner.internal.optimizer;

import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.rel.MarkJoinRel;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.ScanRel;
import io.enginesql.planner.internal.rel.StepRel;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Aggregate;
import org.apache.calcite.rel.core.Filter;
import org.apache.calcite.rel.core.Join;
import org.apache.calcite.rel.core.Project;
import org.apache.calcite.rel.core.Union;
import org.apache.calcite.rel.logical.LogicalValues;

/**
 * Makes each operator produce exactly the columns that are used. Calcite's trimmer only narrows
 * projections, and invents a column where none is needed; here every column that a join or shuffle
 * would hold on to is dropped.
 */
public final class ColumnPruner {
  private ColumnPruner() {}

  public static RelNode prune(RelNode plan) {
    return prune(plan, firstColumns(Rels.width(plan)));
  }

  /** A plan for just the wanted columns of the node, in their order. */
  private static RelNode prune(RelNode node, BitSet wanted) {
    if (node instanceof ScanRel scan) {
      return new ScanRel(scan.getCluster(), scan.source(), pick(scan.columns(), wanted));
    }
    if (node instanceof LogicalValues) {
      return Rels.empty(node.getCluster(), pick(Rels.types(node), wanted));
    }
    if (node instanceof Union) {
      return Rels.union(Lists.map(node.getInputs(), input -> prune(input, wanted)));
    }
    if (node instanceof Project project) {
      List<Expression> values = pick(Rels.expressions(project), wanted);
      Kept kept = Kept.of(new BitSet(), values);
      return Projections.merge(
          prune(project.getInput(), kept.columns), Lists.map(values, kept::renumber));
    }
    if (node instanceof Filter filter) {
      Expression condition = Rels.condition(filter);
      Kept kept = Kept.of(wanted, List.of(condition));
      return kept.select(
          Projections.filterBelow(prune(filter.getInput(), kept.columns), kept.renumber(condition)),
          wanted);
    }
    if (node instanceof Aggregate aggregate) {
      return pruneAggregate(aggregate, wanted);
    }
    if (node instanceof Join || node instanceof MarkJoinRel) {
      return pruneJoin(node, wanted);
    }
    if (node instanceof StepRel step) {
      return pruneStep(step, wanted);
    }
    return Rels.select(Rels.mapInputs(node, ColumnPruner::prune), wanted.stream().boxed().toList());
  }

  private static RelNode pruneAggregate(Aggregate aggregate, BitSet wanted) {
    List<Expression> keys = Rels.keys(aggregate);
    List<AggregateCall> calls =
        pick(Rels.calls(aggregate), wanted.get(keys.size(), Rels.width(aggregate)));
    List<Expression> read = new ArrayList<>(keys);
    for (AggregateCall call : calls) {
      read.addAll(call.arguments());
      read.add(call.filter());
    }
    Kept kept = Kept.of(new BitSet(), read);
    RelNode pruned =
        Rels.aggregate(
            prune(aggregate.getInput(), kept.columns),
            Lists.map(keys, kept::renumber),
            Lists.map(calls, call -> call.mapExpressions(kept::renumber)));
    BitSet produced = firstColumns(keys.size());
    produced.or(wanted);
    return new Kept(produced).select(pruned, wanted);
  }

  private static RelNode pruneJoin(RelNode join, BitSet wanted) {
    int leftWidth = Rels.width(join.getInput(0));
    boolean marks = join instanceof MarkJoinRel;
    if (marks && !wanted.get(leftWidth)) {
      return prune(join.getInput(0), wanted);
    }
    List<Expression> conditions = Rels.ownExpressions(join);
    Kept kept = Kept.of(marks ? wanted.get(0, leftWidth) : wanted, conditions);
    RelNode left = prune(join.getInput(0), kept.columns.get(0, leftWidth));
    RelNode right =
        prune(
            join.getInput(1),
            kept.columns.get(leftWidth, leftWidth + Rels.width(join.getInput(1))));
    Expression condition = kept.renumber(conditions.get(0));
    // The mark takes the position of the first right column, before and after.
    return kept.select(
        marks
            ? new MarkJoinRel(left, right, condition, kept.renumber(conditions.get(1)))
            : Rels.join(left, right, Rels.kind((Join) join), condition),
        wanted);
  }

  private static RelNode pruneStep(StepRel node, BitSet wanted) {
    int width = Rels.width(node.getInput());
    Step step = node.step();
    BitSet added = firstColumns(Rels.width(node));
    added.clear(0, width);
    if (step instanceof Step.Window window) {
      added.and(wanted);
      if (added.isEmpty()) {
        return prune(node.getInput(), wanted);
      }
      step =
          new Step.Window(
              window.partitionKeys(),
              window.order(),
              pick(window.calls(), added.get(width, added.length())));
    }
    if (step instanceof Step.Compute compute) {
      added.and(wanted);
      if (added.isEmpty()) {
        return prune(node.getInput(), wanted);
      }
      step = narrow(compute, pick(compute.outputs(), added.get(width, added.length())));
    }
    Kept kept = Kept.of(wanted.get(0, width), step.expressions());
    RelNode pruned =
        new StepRel(prune(node.getInput(), kept.columns), step.mapExpressions(kept::renumber));
    added.or(kept.columns);
    return new Kept(added).select(pruned, wanted);
  }

  /** The step with only the inputs and values that some of its outputs need. */
  private static Step narrow(Step.Compute step, List<Integer> outputs) {
    int first = step.inputs().size();
    BitSet slots = new BitSet();
    outputs.forEach(output -> slots.set(first + output));
    for (int slot = slots.length() - 1; slot >= first; slot = slots.previousSetBit(slot - 1)) {
      Expressions.columnIds(step.values().get(slot - first)).forEach(slots::set);
    }
    Kept kept = new Kept(slots);
    List<Expression> inputs = pick(step.inputs(), slots.get(0, first));
    return new Step.Compute(
        inputs,
        Lists.map(pick(step.values(), slots.get(first, slots.length())), kept::renumber),
        Lists.map(outputs, output -> kept.position(first + output) - inputs.size()));
  }

  private static <T> List<T> pick(List<T> items, BitSet positions) {
    return positions.stream().mapToObj(items::get).toList();
  }

  private static BitSet firstColumns(int count) {
    BitSet columns = new BitSet();
    columns.set(0, count);
    return columns;
  }

  /** The columns that survive, and where each then stands. */
  private static final class Kept {
    private final BitSet columns;
    private final int[] sorted;

    Kept(BitSet columns) {
      this.columns = columns;
      this.sorted = columns.stream().toArray();
    }

    static Kept of(BitSet wanted, List<Expression> readers) {
      BitSet columns = (BitSet) wanted.clone();
      readers.forEach(reader -> columns.or(Expressions.columns(reader)));
      return new Kept(columns);
    }

    Expression renumber(Expression expression) {
      return Expressions.renumber(expression, this::position);
    }

    RelNode select(RelNode node, BitSet wanted) {
      return Projections.merge(
          node,
          wanted.stream()
              .<Expression>mapToObj(index -> Rels.column(node, position(index)))
              .toList());
    }

    /** How many kept columns precede the given one. */
    private int position(int index) {
      int found = Arrays.binarySearch(sorted, index);
      return found < 0 ? -found - 1 : found;
    }
  }
}
