package io.enginesql.sql.internal.command;

import io.enginesql.core.AnalysisException;
import io.enginesql.parser.statement.NamespaceCommand;
import io.enginesql.parser.statement.SessionCommand;
import io.enginesql.parser.statement.Statement;
import io.enginesql.parser.statement.TableCommand;
import io.enginesql.planner.binder.BoundQuery;
import io.enginesql.sql.internal.QueryRun;
import io.enginesql.sql.internal.SessionState;

/** Carries out a statement at once if it is a command, and gives its result as a query. */
public record Commands(SessionState session) {
  public BoundQuery execute(Statement statement) {
    if (statement instanceof Statement.Query query) {
      return session.binder().bind(query.tree());
    }
    Result result = run(statement);
    return session.rows(result.schema(), result.rows());
  }

  private Result run(Statement statement) {
    SettingCommands settings = new SettingCommands(session);
    if (statement instanceof SessionCommand.Explain explain
        && explain.statement() instanceof Statement.Query query) {
      return Result.ofStrings("plan")
          .add(new QueryRun(session, execute(query)).explain(explain.mode()));
    } else if (statement instanceof SessionCommand.SetSetting set) {
      return settings.set(set.key(), set.value());
    } else if (statement instanceof SessionCommand.ShowSetting show) {
      return settings.show(show.key());
    } else if (statement instanceof SessionCommand.ShowSettings show) {
      return settings.showAll(show.verbose());
    } else if (statement instanceof SessionCommand.SetTimeZone set) {
      return settings.setTimeZone(set.zone());
    } else if (statement instanceof SessionCommand.Reset reset) {
      session.reset(reset.key());
    } else if (statement instanceof NamespaceCommand command) {
      new DatabaseCommands(session).execute(command);
    } else if (statement instanceof TableCommand command) {
      execute(command);
    } else {
      throw unsupported(statement);
    }
    return Result.none();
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
    } else if (command instanceof TableCommand.Truncate truncate) {
      new Targets(session).partitions(truncate.name(), "TRUNCATE").truncate(truncate.partition());
    } else if (command instanceof TableCommand.MultiInsert multiple) {
      multiple.inserts().forEach(this::execute);
    } else {
      throw unsupported(command);
    }
  }

  private static AnalysisException unsupported(Statement statement) {
    return new AnalysisException(
        "UNSUPPORTED_FEATURE.COMMAND",
        "The command " + statement.getClass().getSimpleName() + " is not supported.");
  }
}
