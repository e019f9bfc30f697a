package io.enginesql.sql.internal.command;

import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.parser.internal.statement.FunctionCommand;
import io.enginesql.parser.internal.statement.NamespaceCommand;
import io.enginesql.parser.internal.statement.SessionCommand;
import io.enginesql.parser.internal.statement.ShowCommand;
import io.enginesql.parser.internal.statement.Statement;
import io.enginesql.parser.internal.statement.TableCommand;
import io.enginesql.planner.internal.binder.Binder;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.rdd.internal.memory.ExhaustedException;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.command.table.AlterCommand;
import io.enginesql.sql.internal.command.table.Inserts;
import io.enginesql.sql.internal.command.table.PartitionChanges;
import io.enginesql.sql.internal.command.table.Partitions;
import io.enginesql.sql.internal.command.table.Statistics;
import io.enginesql.sql.internal.command.table.TableCommands;
import io.enginesql.sql.internal.command.table.Targets;
import io.enginesql.sql.internal.command.table.ViewCommands;

/**
 * Carries out a statement that is not a query at once, and gives its result as a query.
 *
 * @param binder binds the statement's own query, and knows the values of its parameters
 */
public record Commands(SessionState session, Binder binder) {
  public Commands(SessionState session) {
    this(session, session.binder());
  }

  public BoundQuery execute(Statement statement) {
    Result result = ExhaustedException.guard(() -> run(statement));
    return session.rows(result.schema(), result.rows());
  }

  private Result run(Statement statement) {
    if (statement instanceof SessionCommand command) {
      return new SessionCommands(session, binder).execute(command);
    } else if (statement instanceof ShowCommand command) {
      return new ShowCommands(session, binder).execute(command);
    } else if (statement instanceof NamespaceCommand command) {
      new DatabaseCommands(session).execute(command);
    } else if (statement instanceof FunctionCommand command) {
      new FunctionCommands(session).execute(command);
    } else {
      change((TableCommand) statement);
    }
    return Result.none();
  }

  private void change(TableCommand command) {
    Targets targets = new Targets(session);
    if (command instanceof TableCommand.Create create) {
      new TableCommands(session)
          .create(create, create.query() == null ? null : binder.bind(create.query().tree()));
    } else if (command instanceof TableCommand.CreateLike create) {
      new TableCommands(session).create(create);
    } else if (command instanceof TableCommand.Drop drop) {
      new TableCommands(session).drop(drop);
    } else if (command instanceof TableCommand.CreateView create) {
      new ViewCommands(session).create(create);
    } else if (command instanceof TableCommand.CreateSourceView create) {
      new ViewCommands(session).create(create);
    } else if (command instanceof TableCommand.Alter alter) {
      new AlterCommand(session, alter).execute();
    } else if (command instanceof TableCommand.Insert insert) {
      new Inserts(session).insert(insert, binder);
    } else if (command instanceof TableCommand.InsertDirectory insert) {
      new Inserts(session).overwrite(insert, binder.bind(insert.query()));
    } else if (command instanceof TableCommand.Load load) {
      new Inserts(session).load(load, binder);
    } else if (command instanceof TableCommand.Truncate truncate) {
      Partitions partitions = targets.partitions(truncate.name(), "TRUNCATE");
      partitions.changeFiles(() -> new PartitionChanges(partitions).truncate(truncate.partition()));
    } else if (command instanceof TableCommand.Repair repair) {

      TableDefinition table = targets.table(repair.name(), "REPAIR");
      if (table.storage().partitionColumns().isEmpty()) {
        throw new AnalysisException(
            "NOT_A_PARTITIONED_TABLE", table.name() + " has no partitions to repair.");
      }
      new Partitions(session, table, table.storage()).recover();
      session.cache().refreshTable(repair.name());
    } else if (command instanceof TableCommand.Analyze analyze) {
      new Statistics(session).analyze(analyze);
    } else if (command instanceof TableCommand.AnalyzeAll analyze) {
      new Statistics(session).analyze(analyze);
    } else {
      ((TableCommand.MultiInsert) command).inserts().forEach(this::change);
    }
  }
}
