package io.enginesql.core.settings;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.core.internal.settings.SettingRules;
import io.enginesql.core.internal.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SettingsPageTest {
  private static final Path PAGE = Path.of("../docs/settings.md");
  private static final String FIRST_GENERATED = "## Settings of SQL\n";
  private static final Pattern NAME = Pattern.compile("\"((?:spark|engine)(?:\\.\\w+)+)\"");

  private static final List<String> MODULES =
      List.of(
          "core-rdd",
          "sql-core",
          "sql-parser",
          "udfs/builtin",
          "datasources/arrow",
          "datasources/files",
          "datasources/hadoop",
          "datasources/hbase",
          "datasources/hive",
          "datasources/jdbc",
          "datasources/orc",
          "sql-planner",
          "sql-exec",
          "sql-api",
          "sql-jdbc",
          "web-ui",
          "cluster-spark",
          "cli-sql");

  private static final Set<String> NO_SETTINGS =
      Set.of(
          // Properties of jobs.
          "engine.classLoader",
          "engine.job",
          "spark.job.description",
          "spark.job.interruptOnCancel",
          "spark.job.tags",
          "spark.jobGroup.id",
          "spark.scheduler.pool",
          "spark.sql.execution.id",
          // Properties of tables and files.
          "spark.sql.catalyst.type",
          "spark.sql.create.version",
          "spark.sql.partitionProvider",
          "spark.sql.sources.provider",
          "spark.sql.sources.schema",
          // What the launchers tell the engine, and the engine tells Spark.
          "engine.cli.columns",
          "engine.cli.home",
          "spark.executorEnv.SPARK_SCALA_VERSION",
          "spark.master.rest.enabled",
          "spark.properties",
          "spark.standalone.submit.waitAppCompletion");

  @Test
  void theManualListsTheDeclarations() throws IOException {
    String page = Files.readString(PAGE);
    String expected = page.substring(0, page.indexOf(FIRST_GENERATED)) + tables();
    if (Boolean.getBoolean("docs.update")) {
      Files.writeString(PAGE, expected);
    }
    assertThat(Files.readString(PAGE))
        .as("Run the test with -Ddocs.update=true to bring the page up to date")
        .isEqualTo(expected);
  }

  /** Settings outside SQL have no declarations, so their names are sought in the sources. */
  @Test
  void theManualHasEverySettingThatTheCodeNames() throws IOException {
    Set<String> names = new TreeSet<>();
    for (String module : MODULES) {
      for (Path source : mainSources(Path.of("..", module))) {
        NAME.matcher(Files.readString(source)).results().forEach(name -> names.add(name.group(1)));
      }
    }
    assertThat(names).contains("engine.memory.budget", "engine.cluster.stagingDir");

    String page = Files.readString(PAGE);
    names.removeIf(name -> NO_SETTINGS.contains(name) || page.contains("`" + name + "`"));
    assertThat(names).as("Names that docs/settings.md lacks").isEmpty();
  }

  private static List<Path> mainSources(Path module) throws IOException {
    try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private static String tables() {
    StringBuilder text =
        new StringBuilder(
            FIRST_GENERATED + "\n| Setting | Default | Meaning |\n| --- | --- | --- |\n");
    for (Setting<?> setting : Settings.all()) {
      String fallback =
          setting.equals(Settings.TIME_ZONE) ? "The JVM's" : code(setting.defaultValue());
      text.append("| " + code(setting.name()) + " | " + fallback + " | " + setting.help() + " |\n");
    }
    text.append("\n## Settings with one value\n\n| Setting | Value |\n| --- | --- |\n");
    SettingRules.fixed()
        .forEach((name, value) -> text.append("| " + code(name) + " | " + code(value) + " |\n"));
    return text.toString();
  }

  private static String code(String text) {
    return text.isEmpty() ? "None" : "`" + text + "`";
  }
}
