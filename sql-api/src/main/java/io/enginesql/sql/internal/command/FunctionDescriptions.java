package io.enginesql.sql.internal.command;

import io.enginesql.connector.internal.catalog.FunctionDefinition;
import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.registry.FunctionRegistry;
import io.enginesql.parser.internal.statement.ColumnDefinition;
import io.enginesql.parser.internal.statement.FunctionCommand;
import io.enginesql.parser.internal.statement.ShowCommand;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.command.table.SqlText;
import io.enginesql.sql.internal.function.UserFunction;
import io.enginesql.sql.internal.names.Names;
import io.enginesql.types.DataType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.Signature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** SHOW FUNCTIONS and DESCRIBE FUNCTION. */
record FunctionDescriptions(SessionState session) {
  Result list(ShowCommand.Functions show) {
    Predicate<String> wanted = NamePattern.of(show.pattern());
    Set<String> names = new TreeSet<>();
    if (show.system()) {
      FunctionRegistry.byGroup()
          .values()
          .forEach(group -> group.forEach(function -> names.addAll(function.names())));
    }
    if (show.user()) {
      names.addAll(session.functions().temporaryNames());
      names.addAll(session.functions().plugins().functions().keySet());
    }
    names.removeIf(wanted.negate());
    for (FunctionDefinition function :
        session.catalog().functions(Names.database(show.namespace(), session.currentDatabase()))) {
      if (show.user() && wanted.test(function.name().name())) {
        names.add(function.name().dotted());
      }
    }
    return Result.column("function", names);
  }

  Result describe(ShowCommand.DescribeFunction describe) {
    List<String> name = describe.name();
    UserFunction function =
        (name.size() == 1
                ? FunctionRegistry.find(name.get(0))
                : Optional.<FunctionDeclaration>empty())
            .<UserFunction>map(UserFunction.Declared::new)
            .or(() -> session.functions().find(name))
            .orElseThrow(() -> FunctionCommands.unresolved(name));
    List<String> lines;
    if (function instanceof UserFunction.Written written) {
      String shown = written.definition().name().dotted();
      FunctionCommand statement = written.statement(session.settings());
      lines =
          statement instanceof FunctionCommand.CreateFromClass create
              ? List.of("Function: " + shown, "Class: " + create.className(), "Usage: N/A.")
              : sqlFunction(
                  written.definition(),
                  (FunctionCommand.CreateFromSql) statement,
                  describe.extended());
    } else {
      lines =
          declared(
              name.get(name.size() - 1).toLowerCase(Locale.ROOT),
              ((UserFunction.Declared) function).declaration(),
              describe.extended());
    }
    return Result.column("function_desc", lines);
  }

  private static List<String> declared(
      String name, FunctionDeclaration function, boolean extended) {
    Signature signature = function.signature();
    List<String> parameters = new ArrayList<>();
    for (Signature.Parameter parameter : signature.parameters()) {
      int position = parameters.size();
      String text =
          (signature.names().isEmpty() ? "" : signature.names().get(position) + ": ")
              + parameter.type();
      parameters.add(position < signature.required() ? text : "[" + text + "]");
    }
    if (signature.repeated() != null) {
      parameters.add(signature.repeated() + "...");
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Function: " + name,
                "Type: " + function.kind(),
                "Usage: "
                    + name
                    + "("
                    + String.join(", ", parameters)
                    + ")"
                    + (function.help().isEmpty() ? "" : " - " + function.help())));
    if (extended && !function.example().isEmpty()) {
      lines.add("Example: " + function.example() + " gives " + function.exampleResult());
    }
    return lines;
  }

  private static List<String> sqlFunction(
      FunctionDefinition definition, FunctionCommand.CreateFromSql create, boolean extended) {
    Map<String, List<String>> facts = new LinkedHashMap<>();
    facts.put("Function:", List.of(definition.name().dotted()));
    facts.put("Type:", List.of(create.returnsTable() ? "TABLE" : "SCALAR"));
    facts.put(
        "Input:",
        create.parameters().isEmpty()
            ? List.of("()")
            : aligned(
                Lists.map(create.parameters(), ColumnDefinition::toField),
                Lists.map(
                    create.parameters(),
                    parameter ->
                        parameter.defaultValue() == null
                            ? ""
                            : " DEFAULT " + parameter.defaultValue().text()),
                extended));
    DataType result = Objects.requireNonNull(create.returnType());
    facts.put(
        "Returns:",
        create.returnsTable() && result instanceof StructType columns
            ? aligned(List.of(columns.fields()), Collections.nCopies(columns.size(), ""), extended)
            : List.of(result.sql()));
    if (extended) {
      facts.put("Comment:", Stream.ofNullable(create.comment()).toList());
      facts.put(
          "Deterministic:",
          Stream.ofNullable(create.deterministic()).map(String::valueOf).toList());
      facts.put("Data Access:", Stream.ofNullable(create.dataAccess()).toList());
      facts.put(
          "Configs:", definition.settings().entrySet().stream().map(Object::toString).toList());
      facts.put("Body:", List.of(create.bodyText()));
    }
    int width = facts.keySet().stream().mapToInt(String::length).max().orElseThrow();
    List<String> lines = new ArrayList<>();
    facts.forEach(
        (label, values) ->
            Lists.range(0, values.size())
                .forEach(i -> lines.add(padded(i == 0 ? label : "", width) + " " + values.get(i))));
    return lines;
  }

  private static List<String> aligned(
      List<StructField> fields, List<String> defaults, boolean extended) {
    int nameWidth = fields.stream().mapToInt(field -> field.name().length()).max().orElse(0);
    int typeWidth =
        fields.stream().mapToInt(field -> field.dataType().sql().length()).max().orElse(0);
    return Lists.map(
        Lists.range(0, fields.size()),
        i -> {
          StructField field = fields.get(i);
          return padded(field.name(), nameWidth)
              + " "
              + padded(field.dataType().sql(), typeWidth)
              + (extended
                  ? defaults.get(i)
                      + (field.getComment().isEmpty()
                          ? ""
                          : " " + SqlText.string(field.getComment().get()))
                  : "");
        });
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - text.length());
  }
}
