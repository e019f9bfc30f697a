package io.enginesql.sql;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.Row;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.observe.Probe;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Receives aggregates of a Dataset's rows from the first action that runs it, with no further pass
 * over them.
 *
 * <pre>{@code
 * Observation written = new Observation();
 * sales.observe(written, count(lit(1)).as("rows")).write().parquet(path);
 * Object rows = written.getAsJava().get("rows");
 * }</pre>
 */
public final class Observation {
  private final Probe probe;
  private final AtomicBoolean inUse = new AtomicBoolean();

  /** An observation with a name that no other has. */
  public Observation() {
    this(UUID.randomUUID().toString());
  }

  /** An observation whose metrics listeners see under this name. */
  public Observation(String name) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("The name of an Observation cannot be empty.");
    }
    this.probe = new Probe(name);
  }

  /** The same as {@link #Observation()}. */
  public static Observation apply() {
    return new Observation();
  }

  /** The same as {@link #Observation(String)}. */
  public static Observation apply(String name) {
    return new Observation(name);
  }

  /** The name under which listeners see the metrics. */
  public String name() {
    return probe.name();
  }

  /**
   * Waits until an action has ended, and gives the metrics by name. There are none if the action
   * had no need to read the rows. Throws if it failed.
   */
  public Map<String, Object> getAsJava() throws InterruptedException {
    Row row = probe.awaitFirst();
    Map<String, Object> metrics = new LinkedHashMap<>();
    for (int i = 0; i < row.size(); i++) {
      metrics.put(requireNonNull(row.schema()).apply(i).name(), row.get(i));
    }
    return Collections.unmodifiableMap(metrics);
  }

  /** The same as {@link #getAsJava}. */
  public Map<String, Object> get() throws InterruptedException {
    return getAsJava();
  }

  /** The rows with this observation on them. It stays free if the metrics are refused. */
  Frame attachTo(Frame rows, List<ExpressionNode> metrics) {
    Frame observed = probe.attachTo(rows, metrics);
    if (inUse.getAndSet(true)) {
      throw new IllegalArgumentException("An Observation can be given to only one Dataset.");
    }
    return observed;
  }
}
