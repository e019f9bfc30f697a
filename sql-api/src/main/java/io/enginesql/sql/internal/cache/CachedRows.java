package io.enginesql.sql.internal.cache;

import io.enginesql.connector.Table;
import io.enginesql.connector.TableStatistics;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.exec.internal.Execution;
import io.enginesql.exec.internal.FlowTable;
import io.enginesql.exec.internal.Profile;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.planner.internal.Planner;
import io.enginesql.planner.internal.physical.PhysicalPlan;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.statistics.Estimator;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.storage.StorageLevel;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.observe.Probe;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.calcite.rel.RelNode;
import org.jspecify.annotations.Nullable;

/** The rows of one cached plan, computed when a query first reads them. Only the driver uses it. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
final class CachedRows implements FlowTable {
  private static final long serialVersionUID = 1L;

  private final StructType schema;
  private final transient Selection selection;
  private final transient StorageLevel level;
  private final transient SessionState session;
  private final transient Set<Table> sources = ConcurrentHashMap.newKeySet();
  private transient volatile @Nullable StoredBatches stored;
  private transient volatile @Nullable String title;

  /** Outdated rows that a running query may still read. They go with these at the latest. */
  private final transient List<WeakReference<Node<Batch>>> superseded = new ArrayList<>();

  CachedRows(SessionState session, Selection selection, StorageLevel level) {
    this.session = session;
    this.selection = selection;
    this.level = level;
    this.schema =
        DataTypes.createStructType(
            Lists.map(
                Lists.range(0, Rels.width(selection.rows())),
                column ->
                    DataTypes.createStructField(
                        "col" + (column + 1), Rels.column(selection.rows(), column).type(), true)));
  }

  Selection selection() {
    return selection;
  }

  StorageLevel level() {
    return level;
  }

  /** Whether rows were read, or are being read, from such a table. */
  boolean dependsOn(Predicate<Table> changed) {
    return sources.stream().anyMatch(changed);
  }

  /** The same request, with nothing computed yet. */
  CachedRows renewed() {
    CachedRows renewed = new CachedRows(session, selection, level);
    renewed.title = title;
    superseded.stream().filter(old -> old.get() != null).forEach(renewed.superseded::add);
    StoredBatches own = stored;
    if (own != null) {
      renewed.superseded.add(new WeakReference<>(own.node()));
    }
    return renewed;
  }

  /** Sets what the web pages call these rows. */
  void entitle(String title) {
    this.title = title;
  }

  private String title() {
    String given = title;
    return given != null
        ? given
        : sources.stream()
            .map(Table::name)
            .sorted()
            .collect(Collectors.joining(", ", "Query on ", ""));
  }

  void release() {
    for (WeakReference<Node<Batch>> reference : superseded) {
      Node<Batch> outdated = reference.get();
      if (outdated != null) {
        session.backend().uncache(outdated);
      }
    }
    StoredBatches old = stored;
    stored = null;
    if (old != null) {
      session.backend().uncache(old.node());
    }
  }

  @Override
  public String name() {
    return "cached rows";
  }

  @Override
  public StructType schema() {
    return schema;
  }

  @Override
  public TableStatistics statistics() {
    StoredBatches known = stored;
    if (known != null) {
      return known.size();
    }
    long rows = (long) new Estimator().rows(selection.rows());
    return new TableStatistics(rows, rows * schema.defaultSize());
  }

  @Override
  public Node<Batch> batches(List<Integer> columns, int batchRows) {
    int[] positions =
        columns.stream().mapToInt(column -> selection.columns().headSet(column).size()).toArray();
    return store().columns(positions);
  }

  private synchronized StoredBatches store() {
    StoredBatches known = stored;
    if (known != null) {
      return known;
    }
    SqlSettings settings = session.settings();
    EvaluationContext now = EvaluationContext.now();
    PhysicalPlan plan = new Planner(settings, now, this::prepare).plan(selection.plan());
    List<DataType> types = plan.types();
    try (Execution execution =
        new Execution(session.backend(), plan, settings, now.queryStartMicros(), Profile.OFF)) {
      known =
          StoredBatches.of(session.backend(), title(), execution.start(), types, level.useMemory());
      if (!session.backend().mayLoseBlocks()) {
        known.forgetOrigin("Rows were uncached while this query read them. Run it again.");
      }
      Probe.cached(execution, settings);
    }
    stored = known;
    return known;
  }

  /** Sees the plan and each of its sub-queries. */
  private RelNode prepare(RelNode plan) {
    Selection.scans(plan).forEach(scan -> sources.add(scan.source()));
    RelNode substituted = session.cache().substitute(plan, selection.operators());
    Selection.scans(substituted).forEach(scan -> sources.add(scan.source()));
    return substituted;
  }
}
