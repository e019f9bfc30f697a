package io.enginesql.cli.internal;

import io.enginesql.core.internal.settings.Settings;
import io.enginesql.rdd.internal.fs.LocalFileSystem;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.tools.Tool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Opens JShell, with a session in the process that runs its snippets. */
@Command(
    name = "engine-shell",
    sortOptions = false,
    description = "Opens JShell with a session, spark, and its context, sc.")
final class JavaShellCommand extends LaunchOptions implements Callable<Integer> {
  private static final String START_UP =
      """
      import io.enginesql.core.Row;
      import io.enginesql.rdd.*;
      import io.enginesql.sql.*;
      import io.enginesql.types.*;
      import static io.enginesql.sql.functions.*;
      try (var file = new FileInputStream(System.getProperty("settings"))) { System.getProperties().load(file); }
      EngineSession spark = EngineSession.builder().getOrCreate();
      EngineContext sc = spark.sparkContext();
      """;

  private final PrintWriter err;

  @Parameters(
      paramLabel = "FILE",
      description = "Scripts to run. After --, also JShell's own flags.")
  private List<String> scripts = new ArrayList<>();

  JavaShellCommand(PrintWriter err) {
    this.err = err;
  }

  @Override
  public Integer call() {
    Optional<Tool> jshell =
        ServiceLoader.load(Tool.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(tool -> tool.name().equals("jshell"))
            .findFirst();
    if (jshell.isEmpty()) {
      err.println("engine-shell needs JShell, which comes with a JDK. Set JAVA_HOME to one.");
      return Main.FAILED;
    }
    try {
      Path folder = Files.createTempDirectory("engine-shell");
      Closeable cleanUp = () -> LocalFileSystem.INSTANCE.delete(folder.toString());
      try (cleanUp) {
        return jshell.get().run(null, null, null, arguments(folder).toArray(String[]::new));
      }
    } catch (IOException | RuntimeException e) {
      return report(e, err);
    }
  }

  private List<String> arguments(Path folder) throws IOException {
    Map<String, String> settings = settings();
    List<String> classPath = ownClassPath();
    for (String jar : items(settings.remove(Settings.JARS.name()))) {
      classPath.add(Resources.local(jar, "jar", settings).toString());
    }
    // In a file, so that no password shows among the arguments of a process.
    Properties properties = new Properties();
    properties.putAll(settings);
    Path file = folder.resolve("settings");
    try (OutputStream output = Files.newOutputStream(file)) {
      properties.store(output, null);
    }

    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("--class-path", String.join(File.pathSeparator, classPath)));
    arguments.addAll(List.of("--startup", "DEFAULT", "--startup"));
    arguments.add(Files.writeString(folder.resolve("start.jsh"), START_UP).toString());
    // On a busy machine JShell gives its process too little time, and then looks beyond loopback.
    arguments.addAll(List.of("--execution", "jdi:hostname(127.0.0.1),timeout(120000)"));
    arguments.add("-R-Dsettings=" + file);
    for (String opened : List.of("java.nio", "java.net", "java.lang.reflect")) {
      arguments.add("-R--add-opens=java.base/" + opened + "=ALL-UNNAMED");
    }
    for (String flag : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      if (!flag.startsWith("-XX:SharedArchiveFile")) {
        arguments.add("-R" + flag);
      }
    }
    arguments.addAll(scripts);
    return arguments;
  }

  /** JShell completes names only from jars that are listed, not from those that a manifest adds. */
  private static List<String> ownClassPath() throws IOException {
    List<String> entries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path path = Path.of(entry).toAbsolutePath();
      if (path.endsWith("engine-sql.jar")) {
        try (Stream<Path> jars = Files.list(path.getParent())) {
          jars.map(Path::toString).filter(jar -> jar.endsWith(".jar")).forEach(entries::add);
        }
      } else if (!entry.isEmpty() && Files.exists(path)) {
        entries.add(path.toString());
      }
    }
    return entries;
  }
}
