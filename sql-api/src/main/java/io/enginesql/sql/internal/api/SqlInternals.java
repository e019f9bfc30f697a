package io.enginesql.sql.internal.api;

import io.enginesql.core.Row;
import io.enginesql.parser.internal.statement.Statement;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.rel.Lists;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.sql.Dataset;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.command.Commands;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.run.QueryRun;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

  /** Runs a statement. The values of its parameters are Columns or constants. */
  public static Frame execute(
      SessionState session, String text, Map<String, ?> named, List<?> positional) {
    Map<String, ExpressionNode> nodes = new HashMap<>();
    Map<String, String> strings = new HashMap<>();
    named.forEach(
        (name, value) -> {
          nodes.put(name, Calls.literal(value));
          if (value instanceof String string) {
            strings.put(name, string);
          }
        });
    Commands commands =
        new Commands(session).withParameters(nodes, Lists.map(positional, Calls::literal));
    Environment environment = session.backend().environment();
    Statement statement = environment.cancellable(() -> session.parser().statement(text, strings));
    // A command must not be stopped between its changes, so only the queries that it runs can be.
    return Frame.of(
        session,
        statement instanceof Statement.Query
            ? environment.cancellable(() -> commands.execute(statement))
            : commands.execute(statement));
  }

  private static final class OfRows extends Dataset<Row> {
    private static final long serialVersionUID = 1;

    OfRows(EngineSession session, Frame frame) {
      super(session, frame, null);
    }
  }
}
