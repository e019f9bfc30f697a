package io.enginesql.sql.internal.observe;

import io.enginesql.core.Row;
import io.enginesql.parser.internal.statement.SessionCommand;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.execution.QueryExecution;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.run.QueryRun;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** A query as users' programs see it. Its plan and its metrics are made when they are asked for. */
public record PlannedQuery(
    EngineSession sparkSession, Supplier<QueryRun> plan, Supplier<Map<String, Row>> metrics)
    implements QueryExecution {
  /** A Dataset's query, with the latest metrics of any action. */
  public static QueryExecution of(EngineSession session, Frame frame) {
    return new PlannedQuery(session, frame::run, () -> latestMetrics(frame));
  }

  @Override
  public String simpleString() {
    return plan.get().explain(SessionCommand.ExplainMode.SIMPLE);
  }

  @Override
  public Map<String, Row> observedMetrics() {
    return Collections.unmodifiableMap(metrics.get());
  }

  @Override
  public String toString() {
    return plan.get().explain(SessionCommand.ExplainMode.EXTENDED);
  }

  private static Map<String, Row> latestMetrics(Frame frame) {
    Map<String, Row> rows = new LinkedHashMap<>();
    for (Probe probe : Probe.allIn(frame.query().relation().node())) {
      probe.latest().ifPresent(row -> rows.put(probe.name(), row));
    }
    return rows;
  }
}
