package io.enginesql.sql.internal.command;

import io.enginesql.connector.Options;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.ParseException;
import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.statement.SessionCommand;
import io.enginesql.parser.internal.statement.Statement;
import io.enginesql.parser.internal.statement.TableCommand;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.planner.internal.binder.Binder;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.storage.StorageLevel;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.cache.QueryCache;
import io.enginesql.sql.internal.command.table.Existence;
import io.enginesql.sql.internal.command.table.Folders;
import io.enginesql.sql.internal.command.table.Inserts;
import io.enginesql.sql.internal.command.table.Targets;
import io.enginesql.sql.internal.command.table.ViewCommands;
import io.enginesql.sql.internal.function.Plugins;
import io.enginesql.sql.internal.run.QueryRun;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** EXPLAIN, and the commands on settings, the cache and jars. */
record SessionCommands(SessionState session, Binder binder) {
  Result execute(SessionCommand command) {
    SettingCommands settings = new SettingCommands(session);
    if (command instanceof SessionCommand.Explain explain) {
      return Result.ofStrings("plan").add(explain(explain.statement(), explain.mode()));
    } else if (command instanceof SessionCommand.SetSetting set) {
      return settings.set(set.key(), set.value());
    } else if (command instanceof SessionCommand.ShowSetting show) {
      return settings.show(show.key());
    } else if (command instanceof SessionCommand.ShowSettings show) {
      return settings.showAll(show.verbose());
    } else if (command instanceof SessionCommand.SetTimeZone set) {
      return settings.setTimeZone(set.zone());
    } else if (command instanceof SessionCommand.ListResources list) {
      return listJars(list);
    }
    change(command);
    return Result.none();
  }

  private void change(SessionCommand command) {
    QueryCache cache = session.cache();
    if (command instanceof SessionCommand.Reset reset) {
      session.reset(reset.key());
    } else if (command instanceof SessionCommand.AddResources add) {
      Plugins.requireJar(add.kind());
      List<String> jars = Lists.map(add.paths(), session.functions().plugins()::localPath);
      session.functions().plugins().add(jars);
      jars.forEach(session.context()::addJar);
    } else if (command instanceof SessionCommand.Cache request) {
      cache(request);
    } else if (command instanceof SessionCommand.Uncache uncache) {
      Existence.tolerate(
          uncache.ifExists(), "TABLE_OR_VIEW_NOT_FOUND", () -> cache.uncacheTable(uncache.name()));
    } else if (command instanceof SessionCommand.RefreshTable refresh) {
      cache.refreshTable(refresh.name());
    } else if (command instanceof SessionCommand.RefreshPath refresh) {
      cache.refreshPath(refresh.path());
    } else if (command instanceof SessionCommand.RefreshFunction refresh) {
      // Definitions are read for each use, so this only checks that the function can be loaded.
      if (session.resolver().function(refresh.name()).isEmpty()) {
        throw FunctionCommands.unresolved(refresh.name());
      }
    } else if (command instanceof SessionCommand.ClearCache) {
      cache.clear();
    }
  }

  private void cache(SessionCommand.Cache request) {
    StorageLevel level = level(new Options(request.options()));
    if (request.query() != null) {
      if (request.name().size() > 1) {
        throw new ParseException(
            "TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS",
            "CACHE TABLE with a query makes a temporary view, whose name has one part.");
      }
      new ViewCommands(session)
          .create(
              new TableCommand.CreateView(
                  request.name(),
                  TableCommand.ViewScope.TEMPORARY,
                  false,
                  false,
                  List.of(),
                  null,
                  Map.of(),
                  null,
                  request.query()));
    }
    session.cache().cacheTable(request.name(), level);
    if (!request.lazy()) {
      try {
        new QueryRun(session, new Targets(session).read(request.name()))
            .run((batches, task) -> batches.hasNext());
      } catch (RuntimeException e) {
        session.cache().uncacheTable(request.name());
        if (request.query() != null) {
          session.temporaryViews().drop(request.name().get(0));
        }
        throw e;
      }
    }
  }

  private static StorageLevel level(Options options) {
    try {
      return StorageLevel.fromString(
          options.text("storageLevel", "MEMORY_AND_DISK").toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw options.invalid("storageLevel", "a level such as MEMORY_AND_DISK or DISK_ONLY");
    }
  }

  private Result listJars(SessionCommand.ListResources list) {
    List<String> jars =
        list.kind().equals("JAR") ? session.functions().plugins().jars() : List.of();
    return Result.column(
        "Results",
        jars.stream()
            .filter(
                jar ->
                    list.paths().isEmpty()
                        || list.paths().stream()
                            .anyMatch(path -> FilePaths.name(path).equals(FilePaths.name(jar))))
            .map(Folders::withScheme)
            .toList());
  }

  /** A command is named and not run. The plan of its query, if it has one, follows. */
  private String explain(Statement statement, SessionCommand.ExplainMode mode) {
    if (statement instanceof Statement.Query query) {
      return plan(query.tree(), mode);
    }
    if (mode == SessionCommand.ExplainMode.ANALYZE) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.COMMAND",
          "EXPLAIN ANALYZE runs what it explains, so it takes only queries.");
    }
    if (statement instanceof TableCommand.MultiInsert multiple) {
      return String.join("\n", Lists.map(multiple.inserts(), insert -> explain(insert, mode)));
    } else if (statement instanceof TableCommand.Insert insert) {
      Inserts.Prepared prepared = new Inserts(session).prepare(insert, binder);
      return (insert.overwrite() ? "Overwrite " : "Insert into ")
          + prepared.table().name().dotted()
          + "\n"
          + new QueryRun(session, prepared.rows()).explain(mode);
    } else if (statement instanceof TableCommand.InsertDirectory insert) {
      return "Overwrite a folder\n" + plan(insert.query(), mode);
    } else if (statement instanceof TableCommand.Create create && create.query() != null) {
      return "Create the table "
          + session.qualify(create.name()).dotted()
          + "\n"
          + plan(create.query().tree(), mode);
    } else if (statement instanceof TableCommand.CreateView create) {
      return "Create the view "
          + String.join(".", create.name())
          + "\n"
          + plan(create.query().tree(), mode);
    }
    Class<?> kind = statement.getClass();
    return kind.getEnclosingClass().getSimpleName().replace("Command", " command: ")
        + kind.getSimpleName()
        + "\n";
  }

  private String plan(RelationNode query, SessionCommand.ExplainMode mode) {
    return new QueryRun(session, binder.bind(query)).explain(mode);
  }
}
