package io.enginesql.cli;

import io.enginesql.cli.output.TerminalText;
import io.enginesql.core.settings.Settings;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.backend.Observer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that every command has: where to run, and with which settings. */
class LaunchOptions {
  @Option(
      names = {"-c", "--conf", "--hiveconf"},
      paramLabel = "KEY=VALUE",
      description = "A setting. May be repeated.")
  Map<String, String> given = new LinkedHashMap<>();

  @Option(
      names = "--properties-file",
      paramLabel = "FILE",
      description = "Default settings, in place of ~/.engine-sql/defaults.conf.")
  @Nullable Path defaults;

  @Option(
      names = "--jars",
      paramLabel = "JAR",
      split = ",",
      description = "More jars, separated by commas.")
  List<String> jars = new ArrayList<>();

  @Option(
      names = "--master",
      paramLabel = "MASTER",
      description = "Where to run, such as local[4]. By default, on all cores.")
  @Nullable String master;

  @Option(names = "--name", paramLabel = "NAME", description = "The application's name.")
  @Nullable String name;

  @Option(
      names = "--driver-memory",
      paramLabel = "SIZE",
      description = "The largest heap, such as 2g. The launcher applies it.")
  @Nullable String heap;

  @Option(
      names = {"-v", "--verbose"},
      description = "Print the stack trace of an error.")
  boolean verbose;

  @Option(names = "--ui", description = "Serve web pages of the jobs and queries, on loopback.")
  boolean pages;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  /** The folder of the defaults file and of the shell's history. */
  static Path home() {
    String chosen = System.getenv("ENGINE_CONF_DIR");
    return chosen != null
        ? Path.of(chosen)
        : Path.of(System.getProperty("user.home"), ".engine-sql");
  }

  /** The defaults file's settings, overridden by the flags. */
  Map<String, String> settings() throws IOException {
    Map<String, String> settings = new LinkedHashMap<>();
    Path file = defaults != null ? defaults : home().resolve("defaults.conf");
    if (defaults != null || Files.exists(file)) {
      Properties properties = new Properties();
      properties.load(new StringReader(ScriptText.read(file)));
      properties.forEach((key, value) -> settings.put(key.toString(), value.toString().strip()));
    }
    settings.putAll(given);
    if (!jars.isEmpty()) {
      settings.put(Settings.JARS.name(), String.join(",", jars));
    }
    if (master != null) {
      settings.put("spark.master", master);
    }
    if (pages) {
      settings.put(Observer.PAGES, "true");
    }
    if (name != null) {
      settings.put("spark.app.name", name);
    }
    return settings;
  }

  /** Prints a failure, and returns the exit code for it. */
  int report(Throwable failure, PrintWriter err) {
    String message;
    if (failure instanceof EngineException || failure instanceof IOException) {
      message = String.valueOf(failure.getMessage());
    } else {
      message = "[INTERNAL_ERROR] " + failure + "\nRun again with --verbose to see where.";
    }
    err.println(TerminalText.inertLines(message.replace('\t', ' ')));
    if (verbose) {
      failure.printStackTrace(err);
    }
    err.flush();
    return Main.FAILED;
  }
}
