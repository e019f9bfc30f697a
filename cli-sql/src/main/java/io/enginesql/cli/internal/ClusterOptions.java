package io.enginesql.cli.internal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that size an application on a cluster. They have no effect on one machine. */
final class ClusterOptions {
  static final String DEPLOY_MODE = "spark.submit.deployMode";

  /** Where the driver runs. */
  enum DeployMode {
    CLIENT,
    CLUSTER
  }

  @Option(
      names = "--deploy-mode",
      paramLabel = "MODE",
      description = "client, or for engine-submit also cluster: where the driver runs.")
  private @Nullable DeployMode deployMode;

  @Option(names = "--executor-memory", paramLabel = "SIZE", description = "Each executor's heap.")
  private @Nullable String executorMemory;

  @Option(names = "--executor-cores", paramLabel = "N", description = "Each executor's cores.")
  private @Nullable Integer executorCores;

  @Option(names = "--num-executors", paramLabel = "N", description = "Executors, on YARN.")
  private @Nullable Integer executors;

  @Option(
      names = "--total-executor-cores",
      paramLabel = "N",
      description = "Cores in all, on Standalone.")
  private @Nullable Integer totalCores;

  @Option(
      names = "--driver-cores",
      paramLabel = "N",
      description = "The driver's cores, in cluster mode.")
  private @Nullable Integer driverCores;

  @Option(names = "--queue", paramLabel = "NAME", description = "The YARN queue.")
  private @Nullable String queue;

  void addTo(Map<String, String> settings) {
    Map<String, @Nullable Object> given = new HashMap<>();
    given.put(DEPLOY_MODE, deployMode == null ? null : deployMode.name().toLowerCase(Locale.ROOT));
    given.put("spark.executor.memory", executorMemory);
    given.put("spark.executor.cores", executorCores);
    given.put("spark.executor.instances", executors);
    given.put("spark.cores.max", totalCores);
    given.put("spark.driver.cores", driverCores);
    given.put("spark.yarn.queue", queue);
    given.values().removeIf(Objects::isNull);
    given.forEach((key, value) -> settings.put(key, String.valueOf(value)));
  }

  static boolean isClusterMode(Map<String, String> settings) {
    return "cluster".equals(settings.get(DEPLOY_MODE));
  }
}
