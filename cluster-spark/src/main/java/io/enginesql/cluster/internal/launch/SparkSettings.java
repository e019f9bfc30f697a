package io.enginesql.cluster.internal.launch;

import io.enginesql.rdd.EngineException;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Translates the engine's settings into Spark's. */
final class SparkSettings {
  /** Sets one of Spark's own where the plain name means the engine's feature. */
  private static final String ONLY_FOR_SPARK = "engine.cluster.spark.";

  /** Spark must not act on these: the engine has its own pages, event log, Kryo and SQL. */
  private static final Pattern ENGINE_ONLY =
      Pattern.compile(
          "spark\\.(app\\.id|jars|files|serializer|log\\.level|(ui|eventLog|kryo|sql)\\..*)");

  private static final Map<String, String> DEFAULTS =
      Map.of(
          "spark.ui.enabled", "false",
          // A driver that is run again would repeat the writes that it had finished.
          "spark.yarn.maxAppAttempts", "1",
          // The rest of an executor's heap is the engine's budget.
          "spark.memory.fraction", "0.35",
          // Blocks are large, so the serializer should not hold on to a hundred of them.
          "spark.serializer.objectStreamReset", "1",
          // A shuffle's files are deleted when the driver collects the objects behind it.
          "spark.cleaner.periodicGC.interval", "5min",
          // Without it, a home that has only jars is taken for a source tree.
          "spark.executorEnv.SPARK_SCALA_VERSION", "2.13");

  private SparkSettings() {}

  /** The system properties that Spark would otherwise pick up by itself. */
  static Set<String> hiddenProperties() {
    return System.getProperties().stringPropertyNames().stream()
        .filter(ENGINE_ONLY.asMatchPredicate())
        .collect(Collectors.toSet());
  }

  /** What SparkSubmit gets, and so the remote driver as system properties. */
  static Map<String, String> forSubmission(Map<String, String> engine) throws IOException {
    Map<String, String> spark = common(engine);
    spark.keySet().removeIf(key -> ENGINE_ONLY.matcher(key).matches() || key.equals("spark.home"));
    return spark;
  }

  /** The engine's settings, with those of Spark's that {@link #forSubmission} has to leave out. */
  static Map<String, String> forRemoteDriver(Map<String, String> engine) throws IOException {
    Map<String, String> settings = new HashMap<>(engine);
    settings.keySet().removeAll(Set.of("spark.home", "spark.driver.extraJavaOptions"));
    common(engine)
        .forEach(
            (key, value) -> {
              if (ENGINE_ONLY.matcher(key).matches()) {
                settings.put(ONLY_FOR_SPARK + key.substring("spark.".length()), value);
              }
            });
    return settings;
  }

  private static Map<String, String> common(Map<String, String> engine) throws IOException {
    Map<String, String> spark = new HashMap<>(DEFAULTS);
    Optional<SparkHome> home = SparkHome.named(engine);
    if (home.isPresent()) {
      spark.putAll(home.get().defaults());
      spark.keySet().removeIf(key -> key.matches("spark\\.(serializer|kryo\\..*)"));
    }
    engine.forEach(
        (key, value) -> {
          if (key.startsWith(ONLY_FOR_SPARK)) {
            spark.put("spark." + key.substring(ONLY_FOR_SPARK.length()), value);
          } else if (key.startsWith("spark.") && !ENGINE_ONLY.matcher(key).matches()) {
            spark.put(key, value);
          }
        });
    return spark;
  }

  static Map<String, String> forContext(Map<String, String> engine, Path sparkSideJar)
      throws IOException {
    Map<String, String> spark = common(engine);
    spark.put("spark.jars", sparkSideJar.toUri().toString());
    spark.putIfAbsent("spark.submit.deployMode", "client");
    prepend(spark, "spark.executor.extraJavaOptions", likeThisProcess());
    if (spark.getOrDefault("spark.master", "").startsWith("local-cluster")) {
      if (System.getenv("SPARK_HOME") == null) {
        throw new EngineException("local-cluster needs the environment variable SPARK_HOME.");
      }
      spark.putIfAbsent("spark.driver.host", InetAddress.getLoopbackAddress().getHostAddress());
    }
    return spark;
  }

  /** The flags that make another JVM give this one's answers. A later flag of the user's wins. */
  static String likeThisProcess() {
    Locale locale = Locale.getDefault();
    return String.join(
        " ",
        "-Xss16m",
        "-Duser.timezone=" + TimeZone.getDefault().getID(),
        "-Duser.language=" + locale.getLanguage(),
        "-Duser.country=" + locale.getCountry(),
        "-Dfile.encoding=" + Charset.defaultCharset().name());
  }

  static void prepend(Map<String, String> settings, String key, String options) {
    settings.merge(key, options, (given, ours) -> ours + " " + given);
  }
}
