package io.enginesql.planner.internal.statistics;

import io.enginesql.connector.ColumnStatistics;
import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.rel.MarkJoinRel;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.ScanRel;
import io.enginesql.planner.internal.rel.StepRel;
import io.enginesql.planner.internal.step.JoinKeys;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.types.DataType;
import io.enginesql.types.spi.TypeKind;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Aggregate;
import org.apache.calcite.rel.core.Filter;
import org.apache.calcite.rel.core.Join;
import org.apache.calcite.rel.core.Project;
import org.apache.calcite.rel.core.Union;

/** Estimates the output of each node of a plan, once. */
public final class Estimator {
  private static final double ROWS_PER_ARRAY = 4;
  private static final double LEAST_UNMATCHED_SHARE = 0.1;

  private final Map<RelNode, Estimate> known = new IdentityHashMap<>();

  public Estimate estimate(RelNode node) {
    Estimate estimate = known.get(node);
    if (estimate == null) {
      estimate = compute(node);
      known.put(node, estimate);
    }
    return estimate;
  }

  public double rows(RelNode node) {
    return estimate(node).rows();
  }

  private Estimate compute(RelNode node) {
    if (node instanceof ScanRel scan) {
      double rows = Math.max(1, scan.source().statistics().rows());
      List<DataType> types = Rels.types(scan);
      return new Estimate(
          rows,
          Lists.map(
              Lists.range(0, types.size()),
              i ->
                  column(
                      scan.source().columnStatistics(scan.columns().get(i)), types.get(i), rows)));
    }
    if (node.getInputs().isEmpty()) {
      return unknownColumns(node, 1, List.of());
    }
    Estimate input = estimate(node.getInput(0));
    if (node instanceof Filter filter) {
      return Selectivity.filter(input, Rels.condition(filter));
    }
    if (node instanceof Project project) {
      return new Estimate(input.rows(), Lists.map(Rels.expressions(project), input::of));
    }
    if (node instanceof Aggregate aggregate) {
      List<ColumnEstimate> keys = Lists.map(Rels.keys(aggregate), input::of);
      return unknownColumns(
          node,
          Math.min(
              input.rows(),
              keys.stream()
                  .mapToDouble(ColumnEstimate::distinct)
                  .reduce(1, (left, right) -> left * right)),
          keys);
    }
    if (node instanceof Join join) {
      return join(join, input, estimate(join.getRight()));
    }
    if (node instanceof Union) {
      return union(Lists.map(node.getInputs(), this::estimate));
    }
    if (node instanceof StepRel step) {
      return step(step, input);
    }
    return unknownColumns(
        node, input.rows(), node instanceof MarkJoinRel ? input.columns() : List.of());
  }

  private static ColumnEstimate column(ColumnStatistics statistics, DataType type, double rows) {
    double low = ColumnEstimate.number(statistics.minimum());
    double high = ColumnEstimate.number(statistics.maximum());
    double distinct =
        statistics.distinctValues() > 0 ? Math.min(rows, statistics.distinctValues()) : rows;
    if (low <= high && (type.kind().isIntegral() || type.kind() == TypeKind.DATE)) {
      distinct = Math.min(distinct, high - low + 1);
    }
    return new ColumnEstimate(distinct, distinct, rows, low, high, statistics.nullFraction());
  }

  private static Estimate join(Join join, Estimate left, Estimate right) {
    JoinKeys keys = JoinKeys.of(Rels.condition(join), left.columns().size());
    List<ColumnEstimate> leftKeys = Lists.map(keys.left(), left::of);
    List<ColumnEstimate> rightKeys = Lists.map(keys.right(), right::of);
    double divisor = ColumnEstimate.equalityDivisor(leftKeys, rightKeys);
    Estimate pairs =
        new Estimate(
            left.rows() * right.rows() / divisor, Lists.concat(left.columns(), right.columns()));
    double residual = Selectivity.of(pairs, keys.residual());
    double rightValues =
        Math.min(
            right.rows(),
            rightKeys.stream()
                .mapToDouble(ColumnEstimate::distinct)
                .reduce(1, (first, second) -> first * second));
    double matchedShare = Math.min(1, rightValues / divisor) * residual;
    return switch (Rels.kind(join)) {
      case INNER -> pairs.withRows(pairs.rows() * residual);
      case LEFT -> pairs.withRows(Math.max(left.rows(), pairs.rows() * residual));
      case FULL ->
          pairs.withRows(Math.max(Math.max(left.rows(), right.rows()), pairs.rows() * residual));
      case SEMI -> left.withRows(left.rows() * matchedShare);
      case ANTI, MARK ->
          left.withRows(left.rows() * Math.max(LEAST_UNMATCHED_SHARE, 1 - matchedShare));
    };
  }

  private static Estimate union(List<Estimate> inputs) {
    double rows = inputs.stream().mapToDouble(Estimate::rows).sum();
    Estimate largest = Collections.max(inputs, Comparator.comparingDouble(Estimate::rows));
    return new Estimate(rows, largest.columns());
  }

  private static Estimate step(StepRel node, Estimate input) {
    if (node.step() instanceof Step.Limit limit) {
      return input.withRows(Math.min(input.rows(), (double) limit.count()));
    }
    if (node.step() instanceof Step.Expand expand) {
      return new Estimate(
          input.rows() * expand.variants().size(),
          Lists.concat(input.columns(), Lists.map(expand.variants().get(0), input::of)));
    }
    return unknownColumns(
        node,
        node.step() instanceof Step.Unnest ? input.rows() * ROWS_PER_ARRAY : input.rows(),
        input.columns());
  }

  /** An estimate in which all but the first columns are taken to be unique. */
  private static Estimate unknownColumns(RelNode node, double rows, List<ColumnEstimate> first) {
    return new Estimate(
        rows,
        Lists.concat(
            first,
            Collections.nCopies(
                Rels.width(node) - first.size(), ColumnEstimate.ofDistinct(Math.max(1, rows)))));
  }
}
