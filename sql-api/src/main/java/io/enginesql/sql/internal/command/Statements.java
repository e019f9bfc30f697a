package io.enginesql.sql.internal.command;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.statement.Statement;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.binder.Binder;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.frame.Frame;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The way in for SQL text: parses it, and then binds a query or carries out a command. */
public final class Statements {
  private Statements() {}

  /** The values of the parameters are Columns or constants. */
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
    Binder binder = session.binder().withParameters(nodes, Lists.map(positional, Calls::literal));
    Environment environment = session.backend().environment();
    Statement statement = environment.cancellable(() -> session.parser().statement(text, strings));
    if (statement instanceof Statement.Query query) {
      return Frame.of(session, environment.cancellable(() -> binder.bind(query.tree())));
    }
    // A command must not be stopped between its changes, so only the queries that it runs can be.
    return Frame.of(session, new Commands(session, binder).execute(statement));
  }
}
