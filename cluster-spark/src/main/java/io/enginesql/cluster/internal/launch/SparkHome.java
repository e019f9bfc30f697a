package io.enginesql.cluster.internal.launch;

import io.enginesql.rdd.EngineException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/** An installation of Spark. Only its folder of jars is needed. */
record SparkHome(Path folder) {
  static Optional<SparkHome> named(Map<String, String> settings) {
    return Optional.ofNullable(settings.getOrDefault("spark.home", System.getenv("SPARK_HOME")))
        .map(folder -> new SparkHome(Path.of(folder).toAbsolutePath()));
  }

  static SparkHome of(Map<String, String> settings) {
    return named(settings)
        .orElseThrow(
            () ->
                new EngineException(
                    "A cluster needs Spark's jars. Set SPARK_HOME to an installation of Spark 4."));
  }

  private Path confFolder() {
    String chosen = System.getenv("SPARK_CONF_DIR");
    return chosen != null ? Path.of(chosen) : folder.resolve("conf");
  }

  /** The folders of Spark's and Hadoop's configuration, then Spark's jars. */
  List<Path> classPath() throws IOException {
    List<Path> entries = new ArrayList<>(List.of(confFolder()));
    for (String variable : List.of("HADOOP_CONF_DIR", "YARN_CONF_DIR")) {
      Optional.ofNullable(System.getenv(variable)).map(Path::of).ifPresent(entries::add);
    }
    Path jars = folder.resolve("jars");
    if (Files.isDirectory(jars)) {
      try (Stream<Path> files = Files.list(jars)) {
        files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(entries::add);
      }
    }
    if (entries.stream()
        .noneMatch(jar -> jar.getFileName().toString().startsWith("spark-core_2.13-4."))) {
      throw new EngineException(jars + " does not hold Spark 4. Check SPARK_HOME.");
    }
    return entries;
  }

  /** What the installation's spark-defaults.conf says. */
  Map<String, String> defaults() throws IOException {
    Path file = confFolder().resolve("spark-defaults.conf");
    Properties properties = new Properties();
    if (Files.exists(file)) {
      properties.load(new StringReader(Files.readString(file)));
    }
    Map<String, String> defaults = new HashMap<>();
    properties.forEach((key, value) -> defaults.put(key.toString(), value.toString().strip()));
    return defaults;
  }
}
