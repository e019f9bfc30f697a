package io.enginesql.sql.internal.command;

import io.enginesql.connector.internal.catalog.FunctionDefinition;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.ParseException;
import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.registry.FunctionRegistry;
import io.enginesql.parser.internal.statement.FunctionCommand;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.command.table.ColumnDefinitions;
import io.enginesql.sql.internal.command.table.Existence;
import io.enginesql.sql.internal.command.table.SqlText;
import io.enginesql.sql.internal.function.Plugins;
import io.enginesql.sql.internal.function.UserFunction;
import io.enginesql.sql.internal.function.UserFunctions;
import io.enginesql.sql.internal.names.Names;
import io.enginesql.sql.internal.names.Resolver;
import io.enginesql.sql.internal.names.Views;
import io.enginesql.types.DataType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** CREATE FUNCTION and DROP FUNCTION. */
record FunctionCommands(SessionState session) {
  private static final String READS_DATA = "READS SQL DATA";

  void execute(FunctionCommand command) {
    if (command instanceof FunctionCommand.CreateFromClass create) {
      create(create.header(), name -> checkedText(name, create));
    } else if (command instanceof FunctionCommand.CreateFromSql create) {
      create(create.header(), name -> checkedText(name, create));
    } else {
      drop((FunctionCommand.Drop) command);
    }
  }

  static AnalysisException unresolved(List<String> name) {
    return new AnalysisException(
        "UNRESOLVED_ROUTINE", "There is no user function `" + String.join(".", name) + "`.");
  }

  private void create(FunctionCommand.Header header, Function<ObjectName, String> text) {
    ObjectName name =
        header.temporary()
            ? new ObjectName(
                "", header.name().get(header.name().size() - 1).toLowerCase(Locale.ROOT))
            : session.qualify(header.name());
    if (header.ifNotExists() && session.catalog().function(name).isPresent()) {
      return;
    }
    FunctionDefinition function =
        new FunctionDefinition(
            name, text.apply(name), session.currentDatabase(), Views.meaningOf(session.settings()));
    UserFunction.Written written = new UserFunction.Written(function);
    // A text that could not be read back is refused now, and not at each call.
    written.statement(session.settings());
    if (header.temporary()) {
      session.functions().createTemporary(name.name(), written, header.replace());
    } else {
      Existence.tolerate(
          header.ifNotExists(),
          "ROUTINE_ALREADY_EXISTS",
          () -> session.catalog().createFunction(function, header.replace()));
    }
  }

  /** A permanent function without jars may name a class that a later session adds. */
  private String checkedText(ObjectName name, FunctionCommand.CreateFromClass create) {
    create.resources().forEach(resource -> Plugins.requireJar(resource.kind()));
    List<String> jars =
        Lists.map(create.resources(), resource -> Plugins.location(resource.path()));
    if (name.isTemporary() || !jars.isEmpty()) {
      session.functions().plugins().function(name.name(), create.className(), jars);
    }
    return SqlText.createFunction(name.name(), create.className(), jars);
  }

  private String checkedText(ObjectName name, FunctionCommand.CreateFromSql create) {
    List<Object> used = new ArrayList<>();
    Resolver body =
        session
            .resolver()
            .observedBy(used::add)
            .withinFunction(
                name,
                session.settings(),
                session.currentDatabase(),
                name.isTemporary() ? Resolver.Temporaries.VISIBLE : Resolver.Temporaries.REFUSED);
    DataType found = body.binder().resultType(UserFunctions.sqlRoutine(name, create, body));
    boolean reads = used.stream().anyMatch(this::readsData);
    if (reads && "CONTAINS SQL".equals(create.dataAccess())) {
      throw new AnalysisException(
          "INVALID_SQL_FUNCTION_DATA_ACCESS",
          "The function reads a table or view, so it is " + READS_DATA + ", not CONTAINS SQL.");
    }
    if (create.returnsTable()
        && create.returnType() instanceof StructType columns
        && !Stream.of(columns.fields()).allMatch(StructField::nullable)) {
      throw new AnalysisException(
          "USER_DEFINED_FUNCTIONS.NOT_NULL_ON_FUNCTION_PARAMETERS",
          "A column of a function's result cannot be NOT NULL.");
    }
    if (create.returnsTable()) {
      new ColumnDefinitions(session).requireUnique(List.of(((StructType) found).fieldNames()));
    }
    String access =
        reads ? READS_DATA : Objects.requireNonNullElse(create.dataAccess(), "CONTAINS SQL");
    return SqlText.createFunction(
        name.name(),
        new FunctionCommand.CreateFromSql(
            create.header(),
            create.parameters(),
            create.returnsTable(),
            create.returnType(),
            create.comment(),
            create.deterministic(),
            access,
            create.body(),
            create.bodyText()),
        Objects.requireNonNullElse(create.returnType(), found));
  }

  private boolean readsData(Object definition) {
    if (definition instanceof UserFunction.Written written) {
      return written.statement(session.settings()) instanceof FunctionCommand.CreateFromSql create
          && READS_DATA.equals(create.dataAccess());
    }
    return !(definition instanceof UserFunction);
  }

  private void drop(FunctionCommand.Drop drop) {
    List<String> name = drop.name();
    String last = name.get(name.size() - 1);
    if (drop.temporary() && Names.inSession(name).isEmpty()) {
      throw new ParseException(
          "INVALID_SQL_SYNTAX.MULTI_PART_NAME",
          "A temporary function is in no database, so its name has one part.");
    }
    if (drop.temporary()
        ? session.functions().dropTemporary(last)
        : dropPermanent(session.qualify(name))) {
      return;
    }
    if (name.size() == 1 && FunctionRegistry.find(last).isPresent()) {
      throw new AnalysisException(
          "FORBIDDEN_OPERATION", "`" + last + "` is built in, and cannot be dropped.");
    }
    if (!drop.ifExists()) {
      boolean temporary = session.functions().temporary(name).isPresent();
      throw new AnalysisException(
          "ROUTINE_NOT_FOUND",
          "There is no "
              + (drop.temporary() ? "temporary" : "permanent")
              + " function `"
              + String.join(".", name)
              + "`."
              + (temporary ? " Use DROP TEMPORARY FUNCTION." : ""));
    }
  }

  private boolean dropPermanent(ObjectName name) {
    boolean exists = session.catalog().function(name).isPresent();
    if (exists) {
      Existence.tolerate(true, "ROUTINE_NOT_FOUND", () -> session.catalog().dropFunction(name));
    }
    return exists;
  }
}
