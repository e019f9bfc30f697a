package io.enginesql.source.internal.hadoop;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;

/**
 * Hadoop's configuration in a form that tasks can carry: these values over the site files.
 *
 * @param values by Hadoop's own names
 */
public record HadoopSettings(Map<String, String> values) implements Serializable {
  private static final String PREFIX = "spark.hadoop.";

  /** By Hadoop's own, a host that does not answer is tried for a quarter of an hour. */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "ipc.client.connect.max.retries.on.timeouts", "2",
          "mapreduce.fileoutputcommitter.algorithm.version", "1");

  /** Takes the settings whose names start with {@code spark.hadoop.}. */
  public static HadoopSettings of(Map<String, String> settings) {
    Map<String, String> values = new HashMap<>();
    settings.forEach(
        (name, value) -> {
          if (name.startsWith(PREFIX)) {
            values.put(name.substring(PREFIX.length()), value);
          }
        });
    return new HadoopSettings(values);
  }

  /** Adds a user's configuration, apart from the values that Hadoop itself put there. */
  public HadoopSettings with(Iterable<Map.Entry<String, String>> entries) {
    Map<String, String> merged = new HashMap<>(values);
    for (Map.Entry<String, String> entry : entries) {
      if (!(entries instanceof Configuration given) || isChosen(given, entry.getKey())) {
        merged.put(entry.getKey(), entry.getValue());
      }
    }
    return new HadoopSettings(merged);
  }

  public HadoopSettings with(String name, String value) {
    return with(Map.of(name, value).entrySet());
  }

  /** The reverse of {@link #of}. */
  Map<String, String> asEngineSettings() {
    return values.entrySet().stream()
        .collect(Collectors.toMap(entry -> PREFIX + entry.getKey(), Map.Entry::getValue));
  }

  /** A new configuration, which the caller may change. */
  public Configuration configuration() {
    Configuration configuration = new Configuration();
    String folder = System.getenv("HADOOP_CONF_DIR");
    for (String name :
        folder == null ? List.<String>of() : List.of("core-site.xml", "hdfs-site.xml")) {
      Path file = Path.of(folder, name).toAbsolutePath();
      if (Files.exists(file)) {
        configuration.addResource(new org.apache.hadoop.fs.Path(file.toUri()));
      }
    }
    setDefaults(configuration, DEFAULTS);
    values.forEach(configuration::set);
    return configuration;
  }

  /** Sets what neither a site file nor the program has set. */
  public static void setDefaults(Configuration configuration, Map<String, String> defaults) {
    defaults.forEach(
        (name, value) -> {
          if (!isChosen(configuration, name)) {
            configuration.set(name, value);
          }
        });
  }

  private static boolean isChosen(Configuration configuration, String name) {
    String[] sources = configuration.getPropertySources(name);
    return sources != null && !sources[0].endsWith("-default.xml");
  }

  /** The values may hold keys and passwords. */
  @Override
  public String toString() {
    return "HadoopSettings" + values.keySet();
  }
}
