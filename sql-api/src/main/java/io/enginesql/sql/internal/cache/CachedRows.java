package io.enginesql.sql.internal.cache;

import io.enginesql.connector.Table;
import io.enginesql.connector.TableStatistics;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.exec.Execution;
import io.enginesql.exec.FlowTable;
import io.enginesql.exec.Profile;
import io.enginesql.exec.flow.BatchCodec;
import io.enginesql.function.eval.EvaluationContext;
import io.enginesql.planner.Planner;
import io.enginesql.planner.physical.PhysicalPlan;
import io.enginesql.planner.rel.Lists;
import io.enginesql.planner.rel.Rels;
import io.enginesql.planner.statistics.Estimator;
import io.enginesql.rdd.internal.graph.Caching;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.node.StepNode;
import io.enginesql.rdd.storage.StorageLevel;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BatchBuilder;
import java.util.Iterator;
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
  private transient volatile @Nullable Stored stored;
  private transient volatile @Nullable String title;

  private record Stored(Node<Batch> node, TableStatistics size) {}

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
    Stored old = stored;
    stored = null;
    if (old != null) {
      session.backend().uncache(old.node);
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
    Stored known = stored;
    if (known != null) {
      return known.size;
    }
    long rows = (long) new Estimator().rows(selection.rows());
    return new TableStatistics(rows, rows * schema.defaultSize());
  }

  @Override
  public Node<Batch> batches(List<Integer> columns, int batchRows) {
    int[] positions =
        columns.stream().mapToInt(column -> selection.columns().headSet(column).size()).toArray();
    return StepNode.project(
        store().node, "cached columns", false, batch -> batch.project(positions));
  }

  private synchronized Stored store() {
    Stored known = stored;
    if (known != null) {
      return known;
    }
    SqlSettings settings = session.settings();
    EvaluationContext now = EvaluationContext.now();
    PhysicalPlan plan = new Planner(settings, now, this::prepare).plan(selection.plan());
    List<DataType> types = plan.types();
    try (Execution execution =
        new Execution(session.backend(), plan, settings, now.queryStartMicros(), Profile.OFF)) {
      // The copy keeps no page or dictionary alive, so that the budget is charged what is held.
      Node<Batch> node =
          StepNode.project(
              execution.start(),
              "cache",
              false,
              batch -> BatchBuilder.concatenate(types, List.of(batch)));
      node.setDisplayName(title());
      node.setCaching(new AsBatches(level.useMemory(), new BatchCodec(types)));
      known = new Stored(node, fill(node));
      if (!session.backend().mayLoseBlocks()) {
        node.cutLineage(new Dropped(node.partitionCount()));
      }
    }
    stored = known;
    return known;
  }

  private TableStatistics fill(Node<Batch> node) {
    try {
      return session.backend().runJob(node, (batches, task) -> measure(batches)).stream()
          .reduce(new TableStatistics(0, 0), CachedRows::sum);
    } catch (RuntimeException e) {
      session.backend().uncache(node);
      throw e;
    }
  }

  /** Sees the plan and each of its sub-queries. */
  private RelNode prepare(RelNode plan) {
    Selection.scans(plan).forEach(scan -> sources.add(scan.source()));
    RelNode substituted = session.cache().substitute(plan, selection.operators());
    Selection.scans(substituted).forEach(scan -> sources.add(scan.source()));
    return substituted;
  }

  private static TableStatistics measure(Iterator<Batch> batches) {
    TableStatistics size = new TableStatistics(0, 0);
    while (batches.hasNext()) {
      Batch batch = batches.next();
      size = sum(size, new TableStatistics(batch.size(), batch.retainedBytes()));
    }
    return size;
  }

  private static TableStatistics sum(TableStatistics first, TableStatistics second) {
    return new TableStatistics(first.rows() + second.rows(), first.bytes() + second.bytes());
  }

  /**
   * The joins and shuffles behind the rows are freed at once, so what does not fit in memory always
   * goes to disk.
   */
  private record AsBatches(boolean useMemory, BatchCodec codec) implements Caching<Batch, Batch> {
    @Override
    public boolean useDisk() {
      return true;
    }

    @Override
    public Iterator<Batch> pack(Iterator<Batch> batches, Task task) {
      return batches;
    }

    @Override
    public Iterator<Batch> unpack(Iterator<Batch> batches, Task task) {
      return batches;
    }
  }

  /** What a query reaches if the rows are uncached while it runs. */
  private static final class Dropped extends Node<Batch> {
    private static final long serialVersionUID = 1L;

    private final int partitions;

    Dropped(int partitions) {
      super(List.of());
      this.partitions = partitions;
    }

    @Override
    protected int countPartitions() {
      return partitions;
    }

    @Override
    public String label() {
      return "";
    }

    @Override
    protected Iterator<Batch> compute(int partition, Task task) {
      throw new SqlException(
          "CACHE_DROPPED", "Rows were uncached while this query read them. Run it again.");
    }
  }
}
