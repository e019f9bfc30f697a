package io.enginesql.sql.internal.command;

import io.enginesql.core.AnalysisException;
import io.enginesql.parser.statement.NamespaceCommand;
import io.enginesql.parser.statement.SessionCommand;
import io.enginesql.parser.statement.Statement;
import io.enginesql.parser.statement.TableCommand;
import io.enginesql.planner.binder.BoundQuery;
import io.enginesql.planner.rel.Lists;
import io.enginesql.sql.internal.QueryRun;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import java.util.List;

/** Carries out a statement at once if it is a command, and gives its result as a query. */
public record Commands(SessionState session) {
  public BoundQuery execute(Statement statement) {
    if (statement instanceof Statement.Query query) {
      return session.binder().bind(query.tree());
    }
    if (statement instanceof SessionCommand.Explain explain
        && explain.statement() instanceof Statement.Query query) {
      return strings(
          List.of("plan"), List.of(new QueryRun(session, execute(query)).explain(explain.mode())));
    }
    if (statement instanceof SessionCommand.SetSetting set) {
      session.set(set.key(), set.value());
      return strings(List.of("key", "value"), List.of(set.key(), set.value()));
    }
    if (statement instanceof SessionCommand.Reset reset && reset.key() != null) {
      session.reset(reset.key());
    } else if (statement instanceof NamespaceCommand command) {
      new DatabaseCommands(session).execute(command);
    } else if (statement instanceof TableCommand command) {
      execute(command);
    } else {
      throw unsupported(statement);
    }
    return session.rows(new StructType(), List.of());
  }

  private void execute(TableCommand command) {
    if (command instanceof TableCommand.Create create) {
      new TableCommands(session).create(create);
    } else if (command instanceof TableCommand.Drop drop) {
      new TableCommands(session).drop(drop);
    } else if (command instanceof TableCommand.CreateView create) {
      new ViewCommands(session).create(create);
    } else if (command instanceof TableCommand.CreateSourceView create) {
      new ViewCommands(session).create(create);
    } else if (command instanceof TableCommand.Insert insert) {
      new Inserts(session).insert(insert);
    } else if (command instanceof TableCommand.MultiInsert multiple) {
      multiple.inserts().forEach(this::execute);
    } else {
      throw unsupported(command);
    }
  }

  private BoundQuery strings(List<String> names, List<String> row) {
    return session.rows(
        DataTypes.createStructType(
            Lists.map(
                names, name -> DataTypes.createStructField(name, DataTypes.StringType, false))),
        List.of(row));
  }

  private static AnalysisException unsupported(Statement statement) {
    return new AnalysisException(
        "UNSUPPORTED_FEATURE.COMMAND",
        "The command " + statement.getClass().getSimpleName() + " is not supported.");
  }
}
