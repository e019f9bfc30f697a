package io.enginesql.sql.internal.api;

import io.enginesql.core.Row;
import io.enginesql.sql.Dataset;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.run.QueryRun;

/** Leads from the public classes to what lies behind them, for the engine's other modules. */
public final class SqlInternals {
  private SqlInternals() {}

  public static SessionState state(SessionBase session) {
    return session.sessionState();
  }

  public static Frame frame(DatasetBase dataset) {
    return dataset.heldFrame();
  }

  /** Plans a run of the Dataset's query. */
  public static QueryRun run(DatasetBase dataset) {
    return frame(dataset).run();
  }

  /** A Dataset of the rows of a query. */
  public static Dataset<Row> dataset(EngineSession session, Frame frame) {
    return new OfRows(session, frame);
  }

  private static final class OfRows extends Dataset<Row> {
    private static final long serialVersionUID = 1;

    OfRows(EngineSession session, Frame frame) {
      super(session, frame, null);
    }
  }
}
