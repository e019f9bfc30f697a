package io.enginesql.sql.execution;

import io.enginesql.core.Row;
import io.enginesql.sql.EngineSession;
import java.util.Map;

/** The plan of a query, and what was observed while it ran. */
public interface QueryExecution {
  /** The session that the query belongs to. */
  EngineSession sparkSession();

  /** The physical plan, as {@code explain()} prints it. {@code toString} adds estimates. */
  String simpleString();

  /**
   * A row for each {@code observe} call that has been computed, by its name. A listener gets those
   * of its action; a Dataset those of the latest action that computed them.
   */
  Map<String, Row> observedMetrics();
}
