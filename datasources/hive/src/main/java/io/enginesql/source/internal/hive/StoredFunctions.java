package io.enginesql.source.internal.hive;

import io.enginesql.connector.internal.catalog.FunctionDefinition;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.EngineParser;
import io.enginesql.parser.internal.statement.FunctionCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.hadoop.hive.metastore.api.Function;
import org.apache.hadoop.hive.metastore.api.FunctionType;
import org.apache.hadoop.hive.metastore.api.PrincipalType;
import org.apache.hadoop.hive.metastore.api.ResourceType;
import org.apache.hadoop.hive.metastore.api.ResourceUri;

/**
 * The metastore keeps a function as a class and its jars, and the engine as the statement that
 * creates it.
 */
final class StoredFunctions {
  private StoredFunctions() {}

  static FunctionDefinition definition(Function function) {
    List<ResourceUri> resources = Objects.requireNonNullElse(function.getResourceUris(), List.of());
    String using =
        resources.stream()
            .map(resource -> resource.getResourceType() + " " + literal(resource.getUri()))
            .collect(Collectors.joining(", "));
    return new FunctionDefinition(
        new ObjectName(function.getDbName(), function.getFunctionName()),
        "CREATE FUNCTION `"
            + function.getFunctionName().replace("`", "``")
            + "` AS "
            + literal(function.getClassName())
            + (using.isEmpty() ? "" : " USING " + using),
        function.getDbName(),
        Map.of());
  }

  private static String literal(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  static Function stored(FunctionDefinition definition, String owner) {
    if (!(new EngineParser(new SqlSettings(definition.settings())).statement(definition.text())
        instanceof FunctionCommand.CreateFromClass create)) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.CATALOG_OPERATION",
          "A Hive metastore keeps only functions that are classes. Make this one TEMPORARY.");
    }
    Function function = new Function();
    function.setDbName(definition.name().database());
    function.setFunctionName(definition.name().name());
    function.setClassName(create.className());
    function.setOwnerName(owner);
    function.setOwnerType(PrincipalType.USER);
    function.setFunctionType(FunctionType.JAVA);
    function.setResourceUris(
        new ArrayList<>(
            create.resources().stream()
                .map(jar -> new ResourceUri(ResourceType.JAR, jar.path()))
                .toList()));
    return function;
  }
}
