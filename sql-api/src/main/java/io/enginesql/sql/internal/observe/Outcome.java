package io.enginesql.sql.internal.observe;

import io.enginesql.core.Row;
import io.enginesql.exec.internal.Execution;
import io.enginesql.rdd.EngineException;
import io.enginesql.sql.execution.QueryExecution;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.run.QueryRun;
import io.enginesql.sql.util.QueryExecutionListener;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.calcite.rel.RelNode;

/** Tells the probes of a plan and the session's listeners how one action has ended. */
public final class Outcome {
  private final SessionState session;
  private final QueryRun run;
  private final String action;
  private final List<Probe> probes;
  private final long startNanos = System.nanoTime();

  public Outcome(SessionState session, QueryRun run, RelNode plan, String action) {
    this.session = session;
    this.run = run;
    this.action = action;
    this.probes = Probe.allIn(plan);
  }

  public void succeeded(Execution execution) {
    Map<String, Row> metrics = new LinkedHashMap<>();
    try {
      Probe.deliver(execution, session.settings())
          .forEach((probe, row) -> metrics.put(probe.name(), row));
    } catch (RuntimeException e) {
      // The action's work is done, and a write may be committed: only the metrics have failed.
      probes.forEach(probe -> probe.failed(e));
      session.backend().environment().log().warn("The metrics of {} failed", action, e);
    }
    for (Probe probe : probes) {
      probe.passedOver().ifPresent(row -> metrics.putIfAbsent(probe.name(), row));
    }
    long nanos = System.nanoTime() - startNanos;
    tell(metrics, (listener, query) -> listener.onSuccess(action, query, nanos));
  }

  public void failed(Throwable cause) {
    probes.forEach(probe -> probe.failed(cause));
    Exception failure =
        cause instanceof Exception exception
            ? exception
            : new EngineException(action + " failed: " + cause, cause);
    tell(Map.of(), (listener, query) -> listener.onFailure(action, query, failure));
  }

  private void tell(
      Map<String, Row> metrics, BiConsumer<QueryExecutionListener, QueryExecution> call) {
    for (Listeners.Registered entry : session.listeners().all()) {
      try {
        call.accept(entry.listener(), new PlannedQuery(entry.session(), () -> run, () -> metrics));
      } catch (RuntimeException e) {
        session.backend().environment().log().warn("A query listener failed on {}", action, e);
      }
    }
  }
}
