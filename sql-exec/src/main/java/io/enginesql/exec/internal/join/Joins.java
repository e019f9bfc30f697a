package io.enginesql.exec.internal.join;

import io.enginesql.core.internal.Lists;
import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.Exchange;
import io.enginesql.exec.internal.flow.Flow;
import io.enginesql.exec.internal.flow.Router;
import io.enginesql.exec.internal.flow.Stages;
import io.enginesql.exec.internal.scan.KeySet;
import io.enginesql.exec.internal.scan.RuntimeFilter;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.function.internal.eval.Projector;
import io.enginesql.planner.internal.physical.Operator;
import io.enginesql.planner.internal.physical.PhysicalPlan;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.rdd.broadcast.Broadcast;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Runs a join from the driver. The right side runs first and is measured: if it fits, it becomes
 * one table for all tasks, and its keys filter the left side's scans. Otherwise both sides are cut
 * by key into pieces that fit.
 */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class Joins {
  // A table takes a multiple of its rows: the blocks, their copy, and the index.
  private static final int TABLE_BYTES_PER_ROW_BYTE = 5;
  private static final long LARGEST_SHARED_BYTES = 512L << 20;
  private static final long ALWAYS_FITS_BYTES = 1 << 8;
  private static final double WORTH_FILTERING_ROWS = 1000;

  private final Stages stages;
  private final PhysicalPlan plan;
  private final JoinSpecification join;
  private final BiFunction<PhysicalPlan, List<RuntimeFilter>, Flow> inputs;
  private final List<Runnable> releases = new ArrayList<>();

  /** The function starts an input, and may apply the filters to it. */
  public Joins(
      Stages stages,
      PhysicalPlan plan,
      Operator.Join operator,
      BiFunction<PhysicalPlan, List<RuntimeFilter>, Flow> inputs) {
    this.stages = stages;
    this.plan = plan;
    this.join = JoinSpecification.of(operator, plan.input(0).types(), plan.input(1).types());
    this.inputs = inputs;
  }

  public Flow run(List<RuntimeFilter> filters) {
    List<RuntimeFilter> leftFilters = new ArrayList<>();
    List<RuntimeFilter> rightFilters = new ArrayList<>();
    if (join.kind() != JoinKind.FULL) {
      distribute(filters, leftFilters, rightFilters);
    }
    Flow left = runsLeftFirst() ? runLeftFirst(leftFilters, rightFilters) : null;
    Exchange right = stages.materialize(inputs.apply(plan.input(1), rightFilters));
    if (!fitsWhole(right)) {
      return joinInPieces(left != null ? left : inputs.apply(plan.input(0), leftFilters), right)
          .holding(releases);
    }
    JoinTable table = JoinTable.build(join, stages.collect(right), stages.query().startMicros());
    right.release();
    if (table.rowCount() == 0 && join.dropsUnmatchedLeftRows()) {
      return Flow.local(plan.types(), stages.query(), List.of());
    }
    Stages.Shared<JoinTable> shared = stages.share(table, table.retainedBytes());
    releases.add(shared.release());
    if (left == null) {
      if (join.dropsUnmatchedLeftRows()) {
        leftFilters.addAll(filtersFrom(List.of(table.keys()), join.keys().left()));
      }
      left = inputs.apply(plan.input(0), leftFilters);
    }
    return probe(
            join.kind() == JoinKind.FULL ? stages.gather(left) : left,
            plan.types(),
            join,
            shared.value())
        .holding(releases);
  }

  private static Flow probe(
      Flow left, List<DataType> types, JoinSpecification join, Broadcast<JoinTable> table) {
    return left.then(
        "join",
        types,
        (input, scope) -> new Prober(join, table.value(), new LeftVerdicts(), scope).join(input));
  }

  /** Hands the filters on this join's output to the sides whose rows they rule out. */
  private void distribute(
      List<RuntimeFilter> filters,
      List<RuntimeFilter> leftFilters,
      List<RuntimeFilter> rightFilters) {
    int leftWidth = join.leftTypes().size();
    List<RuntimeFilter> onLeft =
        RuntimeFilter.through(filters, column -> column < leftWidth ? column : -1);
    List<RuntimeFilter> onRight =
        join.kind() == JoinKind.INNER
            ? RuntimeFilter.through(filters, column -> column - leftWidth)
            : List.of();
    leftFilters.addAll(onLeft);
    rightFilters.addAll(onRight);
    for (int key = 0; join.isSeparableByKey() && key < join.keys().size(); key++) {
      int leftColumn = RuntimeFilter.columnOf(join.keys().left().get(key));
      int rightColumn = RuntimeFilter.columnOf(join.keys().right().get(key));
      rightFilters.addAll(
          RuntimeFilter.through(onLeft, column -> column == leftColumn ? rightColumn : -1));
      leftFilters.addAll(
          RuntimeFilter.through(onRight, column -> column == rightColumn ? leftColumn : -1));
    }
  }

  /**
   * A join that cannot swap its sides can still use the keys of a small left side to shrink a large
   * right one.
   */
  private boolean runsLeftFirst() {
    double rightRows = plan.input(1).estimatedRows();
    return join.kind() != JoinKind.INNER
        && join.kind() != JoinKind.FULL
        && join.isSeparableByKey()
        && rightRows > WORTH_FILTERING_ROWS
        && plan.input(0).estimatedRows() < rightRows;
  }

  private Flow runLeftFirst(List<RuntimeFilter> leftFilters, List<RuntimeFilter> rightFilters) {
    Exchange left = stages.materialize(inputs.apply(plan.input(0), leftFilters));
    if (left.totalBytes() <= stages.partitionBytes()) {
      Projector keys =
          new Projector(join.keys().left(), EvaluationContext.atTime(stages.query().startMicros()));
      rightFilters.addAll(
          filtersFrom(Lists.map(stages.collect(left), keys::project), join.keys().right()));
    }
    return left.byMapTask();
  }

  /** Filters for the other side's key columns, from this side's keys. */
  private List<RuntimeFilter> filtersFrom(List<Batch> keys, List<Expression> otherKeys) {
    List<RuntimeFilter> filters = new ArrayList<>();
    for (int i = 0; i < otherKeys.size(); i++) {
      int key = i;
      int column = RuntimeFilter.columnOf(otherKeys.get(key));
      List<FlatVector> values = Lists.map(keys, batch -> batch.column(key).flatten());
      boolean matchesNull =
          join.keys().nullSafe().get(key)
              && values.stream()
                  .anyMatch(part -> IntStream.range(0, part.size()).anyMatch(part::isNull));
      if (column >= 0 && !matchesNull) {
        KeySet set = new KeySet(otherKeys.get(key).type(), values);
        Stages.Shared<KeySet> shared = stages.share(set, set.retainedBytes());
        releases.add(shared.release());
        filters.add(new RuntimeFilter(column, shared.value()));
      }
    }
    return filters;
  }

  private boolean fitsWhole(Exchange right) {
    long bytes = right.totalBytes();
    if (bytes <= ALWAYS_FITS_BYTES) {
      return true;
    }
    // A full join probes a shared table in one task only, so it is cut up unless it is small.
    boolean small =
        join.kind() != JoinKind.FULL
            || (plan.input(0).estimatedRows() <= stages.query().batchRows() && bytes <= 1 << 20);
    return small
        && bytes <= Math.min(LARGEST_SHARED_BYTES, stages.partitionBytes())
        && stages.hasRoomFor(bytes * TABLE_BYTES_PER_ROW_BYTE);
  }

  private Flow joinInPieces(Flow left, Exchange right) {
    if (!join.isSeparableByKey()) {
      Exchange stored = stages.materialize(left);
      return joinPieces(
          join.kind() == JoinKind.FULL ? stored.byBucket() : stored.byMapTask(),
          right.byBucket(),
          piece -> new int[] {0});
    }
    int pieces =
        stages.partitionsFor(
            Math.max(
                right.totalBytes() * 2,
                right.totalBytes() / LARGEST_SHARED_BYTES * stages.partitionBytes()));
    Flow rightPieces =
        stages
            .exchange(right.byMapTask(), Router.byHash(join.keys().right(), 0), pieces)
            .byBucket();
    Flow leftPieces =
        stages.exchange(left, Router.byHash(join.keys().left(), 0), pieces).byBucket();
    return joinPieces(leftPieces, rightPieces, piece -> new int[] {piece});
  }

  /** Joins each partition on the left to the one on the right that the mapping names. */
  private Flow joinPieces(Flow left, Flow right, Dependency.PartitionMapping partner) {
    Node<Batch> leftNode = left.node();
    Node<Batch> rightNode = right.node();
    JoinSpecification specification = join;
    List<Dependency> dependencies =
        List.of(Dependency.oneToOne(leftNode), new Dependency.Narrow(rightNode, partner));
    return Flow.of(
            "join",
            plan.types(),
            stages.query(),
            left.partitions(),
            dependencies,
            (piece, scope) -> {
              Iterator<Batch> rightRows =
                  rightNode.iterator(partner.parentsOf(piece)[0], scope.task());
              return Batches.from(
                  new PieceJoin(
                          specification,
                          () -> leftNode.iterator(piece, scope.task()),
                          rightRows,
                          scope)
                      ::next);
            })
        .holding(left.releases())
        .holding(right.releases());
  }
}
