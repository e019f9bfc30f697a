package io.enginesql.cli.internal;

import io.enginesql.cli.internal.output.TerminalText;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.backend.Observer;
import io.enginesql.rdd.internal.io.AddedFiles;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that every command has: where to run, and with which settings. */
class LaunchOptions {
  private static final String ARCHIVES = "spark.archives";

  /** The folder of the unpacked archive, which its launcher names. A checkout has none. */
  private static final @Nullable String INSTALLATION = System.getProperty("engine.cli.home");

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
      names = "--load-spark-defaults",
      description = "Read defaults.conf even with --properties-file, which overrides it.")
  boolean bothDefaults;

  @Option(
      names = "--jars",
      paramLabel = "JAR",
      split = ",",
      description = "More jars, separated by commas.")
  List<String> jars = new ArrayList<>();

  @Option(
      names = "--driver-class-path",
      paramLabel = "PATH",
      description = "More jars, separated as in a class path.")
  String classPath = "";

  @Option(
      names = "--packages",
      paramLabel = "LIST",
      description = "Jars to fetch with their dependencies, each as group:artifact:version.")
  @Nullable String packages;

  @Option(
      names = "--exclude-packages",
      paramLabel = "LIST",
      description = "Dependencies to leave out, each as group:artifact.")
  @Nullable String excludedPackages;

  @Option(
      names = "--repositories",
      paramLabel = "LIST",
      description = "Maven repositories to search first for the packages.")
  @Nullable String repositories;

  @Option(
      names = "--files",
      paramLabel = "LIST",
      description = "Files that tasks find with EngineFiles.get.")
  @Nullable String files;

  @Option(
      names = "--archives",
      paramLabel = "LIST",
      description = "Archives that tasks find there unpacked, each as PATH or PATH#NAME.")
  @Nullable String archives;

  @Option(
      names = "--master",
      paramLabel = "MASTER",
      description =
          "Where to run, such as local[4], spark://HOST:PORT or yarn. By default, on all cores.")
  @Nullable String master;

  @Mixin ClusterOptions cluster = new ClusterOptions();

  @Option(names = "--name", paramLabel = "NAME", description = "The application's name.")
  @Nullable String name;

  @Option(
      names = "--driver-memory",
      paramLabel = "SIZE",
      description = "The largest heap, such as 2g. The launcher applies it.")
  @Nullable String heap;

  @Option(
      names = "--driver-java-options",
      paramLabel = "OPTIONS",
      description = "Options for Java. The launcher applies them.")
  @Nullable String javaOptions;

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

  @Option(names = "--version", versionHelp = true, description = "Print the version.")
  boolean version;

  /** The folder of the defaults file and of the shell's history. */
  static Path home() {
    String chosen = System.getenv("ENGINE_CONF_DIR");
    return chosen != null
        ? Path.of(chosen)
        : Path.of(System.getProperty("user.home"), ".engine-sql");
  }

  /** The entries of a list with commas. */
  static List<String> items(@Nullable String list) {
    return Stream.of(Objects.toString(list, "").split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** The settings, in which packages have become local jars, and archives local folders. */
  Map<String, String> settings() throws IOException {
    Map<String, String> settings = writtenSettings();
    if (ClusterOptions.isClusterMode(settings) && !mayRunOnCluster()) {
      throw new EngineException("This command talks to you, so --deploy-mode can only be client.");
    }
    append(settings, Settings.JARS.name(), items(classPath.replace(File.pathSeparator, ",")));
    if (!items(settings.get(Packages.WANTED)).isEmpty()) {
      append(settings, Settings.JARS.name(), Packages.fetch(settings));
    }
    for (String archive : items(settings.remove(ARCHIVES))) {
      append(settings, AddedFiles.SETTING, List.of("file:" + Resources.unpack(archive, settings)));
    }
    return settings;
  }

  /** Whether the driver, too, can be handed to a cluster. */
  boolean mayRunOnCluster() {
    return false;
  }

  /** The defaults file's settings, overridden by the flags. */
  Map<String, String> writtenSettings() throws IOException {
    Map<String, String> settings = new LinkedHashMap<>();
    List<Path> folders = new ArrayList<>();
    if (INSTALLATION != null) {
      folders.add(Path.of(INSTALLATION, "conf"));
      Path plugins = Path.of(INSTALLATION, "plugins");
      set(settings, Settings.PLUGINS.name(), holdsPlugins(plugins) ? plugins.toString() : null);
    }
    folders.add(home());
    for (Path folder : folders) {
      Path usual = folder.resolve("defaults.conf");
      if ((defaults == null || bothDefaults) && Files.exists(usual)) {
        load(usual, settings);
      }
    }
    if (defaults != null) {
      load(defaults, settings);
    }
    settings.putAll(given);
    set(settings, Settings.JARS.name(), jars.isEmpty() ? null : String.join(",", jars));
    set(settings, Packages.WANTED, packages);
    set(settings, Packages.EXCLUDED, excludedPackages);
    set(settings, Packages.REPOSITORIES, repositories);
    set(settings, AddedFiles.SETTING, files);
    set(settings, ARCHIVES, archives);
    set(settings, "spark.master", master);
    set(settings, "spark.app.name", name);
    set(settings, "spark.driver.memory", heap);
    set(settings, "spark.driver.extraJavaOptions", javaOptions);
    cluster.addTo(settings);
    set(settings, Observer.PAGES, pages ? "true" : null);
    return settings;
  }

  private static boolean holdsPlugins(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.anyMatch(
          entry -> Files.isDirectory(entry) || entry.toString().endsWith(".jar"));
    }
  }

  private static void load(Path file, Map<String, String> settings) throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(ScriptText.read(file)));
    properties.forEach((key, value) -> settings.put(key.toString(), value.toString().strip()));
  }

  private static void set(Map<String, String> settings, String key, @Nullable String value) {
    if (value != null) {
      settings.put(key, value);
    }
  }

  private static void append(Map<String, String> settings, String key, List<String> more) {
    for (String item : more) {
      settings.merge(key, item, (before, added) -> before + "," + added);
    }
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
