package io.enginesql.cluster.internal.spark;

import static java.util.Objects.requireNonNull;

import io.enginesql.cluster.internal.link.Driver;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apache.spark.scheduler.SparkListener;

/** Gives the executors' engines a line to the driver's. Spark makes it by its name. */
public final class EnginePlugin implements SparkPlugin {
  private static final String PLUGINS = "spark.plugins";
  private static final String ENGINE_JARS = "engineJars";

  /** How the context that is being made reaches the plugin that it makes. */
  private static final ThreadLocal<DriverSide> STARTING = new ThreadLocal<>();

  private record DriverSide(List<Path> engineJars, Driver driver, SparkListener listener)
      implements DriverPlugin {
    @Override
    public Map<String, String> init(SparkContext context, PluginContext plugin) {
      context.addSparkListener(listener);
      return Map.of(
          ENGINE_JARS,
          engineJars.stream()
              .map(jar -> jar.getFileName().toString())
              .collect(Collectors.joining("/")));
    }

    @Override
    public Object receive(Object question) {
      return driver.answer((byte[]) question);
    }
  }

  static SparkContext startContext(
      SparkConf conf, List<Path> engineJars, Driver driver, SparkListener listener) {
    String others = conf.get(PLUGINS, "");
    conf.set(PLUGINS, EnginePlugin.class.getName() + (others.isEmpty() ? "" : "," + others));
    STARTING.set(new DriverSide(engineJars, driver, listener));
    try {
      SparkContext context = new SparkContext(conf);
      engineJars.forEach(jar -> context.addFile(jar.toUri().toString()));
      return context;
    } finally {
      STARTING.remove();
    }
  }

  @Override
  public DriverPlugin driverPlugin() {
    return STARTING.get();
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return new ExecutorPlugin() {
      @Override
      public void init(PluginContext context, Map<String, String> extras) {
        ExecutorHost.install(context, List.of(requireNonNull(extras.get(ENGINE_JARS)).split("/")));
      }
    };
  }
}
