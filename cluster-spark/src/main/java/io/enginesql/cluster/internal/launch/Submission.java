package io.enginesql.cluster.internal.launch;

import static java.util.Objects.requireNonNull;

import io.enginesql.cluster.internal.ship.Archives;
import io.enginesql.cluster.internal.ship.ClassPath;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.backend.BackendProvider;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.fs.LocalFileSystem;
import io.enginesql.rdd.internal.io.AddedFiles;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Runs an application in cluster mode: packs it with the engine, and hands it to SparkSubmit. */
record Submission(BackendProvider.Application application, PrintWriter progress) {
  /** Where a Standalone cluster's workers can read the packed application. */
  private static final String STAGING = "engine.cluster.stagingDir";

  /** For Arrow and for Hive's functions. */
  private static final String OPENS =
      Stream.of("java.nio", "java.net", "java.lang.reflect")
          .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED")
          .collect(Collectors.joining(" "));

  private static final int CONNECT_MILLIS = 10_000;
  private static final String REMOTE_DRIVER = "io.enginesql.cluster.internal.spark.RemoteDriver";

  private static final Pattern STANDALONE_OUTCOME =
      Pattern.compile("State of driver \\S+ is (FINISHED|FAILED|KILLED|ERROR)");

  /** SparkSubmit's progress, in which a Standalone driver's outcome is all that tells of it. */
  private static final String LOGGING =
      """
      appender.console.type = Console
      appender.console.name = console
      appender.console.layout.type = PatternLayout
      appender.console.layout.pattern = %m%n%ex{1}
      rootLogger.level = error
      rootLogger.appenderRef.console.ref = console
      logger.standalone.name = org.apache.spark.deploy.ClientEndpoint
      logger.standalone.level = info
      logger.yarn.name = org.apache.spark.deploy.yarn.Client
      logger.yarn.level = info
      """;

  int run() throws IOException {
    Map<String, String> settings = application.settings();
    String master = requireNonNull(settings.get("spark.master"));
    if (master.startsWith("local-cluster")) {
      throw new EngineException("With local-cluster, --deploy-mode can only be client.");
    }
    Path folder = Files.createTempDirectory("engine-submit");
    Closeable cleanUp = () -> LocalFileSystem.INSTANCE.delete(folder.toString());
    try (cleanUp) {
      Path bundle = pack(folder);
      String staging = settings.get(STAGING);
      if (staging == null) {
        return submit(folder, bundle.toUri().toString(), master);
      }
      FileSystem files = FileSystem.of(staging, settings);
      String shared =
          FilePaths.child(files.qualified(staging), "engine-sql-" + UUID.randomUUID() + ".jar");
      Closeable unstage = () -> files.delete(shared);
      try (unstage) {
        try (OutputStream output = files.create(shared)) {
          Files.copy(bundle, output);
        }
        return submit(folder, shared, master);
      }
    }
  }

  /** Spark hands a driver one jar, so that holds all the others. */
  private Path pack(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>(ClassPath.entries(ClassPath.loaders()));
    entries.addAll(application.jars());
    Path bundle = folder.resolve("application.jar");
    try (ZipOutputStream output = Archives.open(bundle)) {
      ClassPath.addSparkSide(output);
      output.putNextEntry(new ZipEntry("settings.properties"));
      driverSettings().store(output, null);
      for (Path jar : ClassPath.stage(entries, folder)) {
        Archives.addFile(jar, "lib/" + jar.getFileName(), output);
      }
      for (String file : addedFiles()) {
        if (isLocal(file)) {
          addTree(Path.of(LocalFileSystem.INSTANCE.absolute(file)), output);
        }
      }
    }
    return bundle;
  }

  /** They travel in the jar, as Standalone would show Spark's among the arguments of a process. */
  private Properties driverSettings() throws IOException {
    Properties settings = new Properties();
    settings.putAll(SparkSettings.forRemoteDriver(application.settings()));
    settings.put(
        AddedFiles.SETTING,
        addedFiles().stream().filter(file -> !isLocal(file)).collect(Collectors.joining(",")));
    return settings;
  }

  private List<String> addedFiles() {
    return Stream.of(application.settings().getOrDefault(AddedFiles.SETTING, "").split(","))
        .map(String::strip)
        .filter(file -> !file.isEmpty())
        .toList();
  }

  private static boolean isLocal(String file) {
    return FilePaths.scheme(file).equals("file");
  }

  private static void addTree(Path root, ZipOutputStream output) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path name = Path.of("files", root.toFile().getName()).resolve(root.relativize(file));
        Archives.addFile(file, name.toString(), output);
      }
    }
  }

  private int submit(Path folder, String bundle, String master) throws IOException {
    SparkHome home = SparkHome.of(application.settings());
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dlog4j2.configurationFile="
                    + Files.writeString(folder.resolve("log4j2.properties"), LOGGING).toUri(),
                "-cp",
                home.classPath().stream()
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator)),
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                reachable(master),
                "--deploy-mode",
                "cluster",
                "--properties-file",
                writeSettings(folder).toString(),
                "--class",
                REMOTE_DRIVER,
                bundle,
                application.mainClass()));
    command.addAll(application.arguments());
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("SPARK_HOME", home.folder().toString());
    builder.environment().putIfAbsent("SPARK_SCALA_VERSION", "2.13");
    return await(builder.start(), master.startsWith("spark:"));
  }

  /** SparkSubmit gives up if any master of several is down, which is when a standby matters. */
  private static String reachable(String master) {
    String scheme = "spark://";
    if (!master.startsWith(scheme)) {
      return master;
    }
    String listening =
        Stream.of(master.substring(scheme.length()).split(","))
            .filter(address -> listens(URI.create(scheme + address)))
            .collect(Collectors.joining(","));
    if (listening.isEmpty()) {
      throw new EngineException("No master answers at " + master + ".");
    }
    return scheme + listening;
  }

  private static boolean listens(URI master) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(master.getHost(), master.getPort()), CONNECT_MILLIS);
      return true;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  private Path writeSettings(Path folder) throws IOException {
    Map<String, String> spark = SparkSettings.forSubmission(application.settings());
    spark.put("spark.standalone.submit.waitAppCompletion", "true");
    spark.put("spark.master.rest.enabled", "false");
    SparkSettings.prepend(
        spark, "spark.driver.extraJavaOptions", SparkSettings.likeThisProcess() + " " + OPENS);
    Properties properties = new Properties();
    properties.putAll(spark);
    Path file = folder.resolve("spark.properties");
    try (Writer writer = Files.newBufferedWriter(file)) {
      properties.store(writer, null);
    }
    return file;
  }

  /** On Standalone, SparkSubmit exits with 0 whatever became of the driver. */
  private int await(Process process, boolean standalone) throws IOException {
    boolean finished = !standalone;
    try (BufferedReader output = process.inputReader()) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        progress.println(line);
        progress.flush();
        Matcher outcome = STANDALONE_OUTCOME.matcher(line);
        if (standalone && outcome.find()) {
          finished = outcome.group(1).equals("FINISHED");
        }
      }
      return process.waitFor() == 0 && finished ? 0 : 1;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Stopped waiting for the driver, which may still run.");
    } finally {
      process.destroy();
    }
  }
}
