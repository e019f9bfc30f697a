package io.enginesql.cluster.internal.spark;

import static java.util.Objects.requireNonNull;

import io.enginesql.cluster.internal.link.Engine;
import io.enginesql.cluster.internal.link.Isolation;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.SparkEnv;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.Utils;
import org.jspecify.annotations.Nullable;

/** Starts the engine in an executor, from the jars that the driver has shipped. */
final class ExecutorHost implements Engine.Host {
  private static final String ENGINE = "io.enginesql.cluster.internal.executor.ExecutorEngine";

  private static volatile @Nullable ExecutorHost installed;

  private final PluginContext plugin;
  private final List<String> jarNames;
  private @Nullable Engine engine;

  private ExecutorHost(PluginContext plugin, List<String> jarNames) {
    this.plugin = plugin;
    this.jarNames = jarNames;
  }

  static void install(PluginContext plugin, List<String> jarNames) {
    installed = new ExecutorHost(plugin, jarNames);
  }

  /** For tasks: Spark fetches the jars just before the first one runs. */
  static Engine engine() {
    return requireNonNull(installed, "Spark has not loaded the engine's plugin.").started();
  }

  private synchronized Engine started() {
    if (engine == null) {
      ClassLoader loader =
          Isolation.loader("engine-sql", jarNames.stream().map(addedFiles()::resolve).toList());
      engine = Isolation.within(loader, () -> start(loader));
    }
    return engine;
  }

  private Engine start(ClassLoader loader) {
    try {
      return (Engine) loader.loadClass(ENGINE).getConstructor(Engine.Host.class).newInstance(this);
    } catch (ReflectiveOperationException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new IllegalStateException("The engine cannot start in this executor: " + cause, e);
    }
  }

  /** Outlasts an interrupt, as the JVM would never again try a class that once failed to load. */
  @Override
  public byte[] ask(byte[] question) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return (byte[]) plugin.ask(question);
        } catch (InterruptedException e) {
          interrupted = true;
        } catch (Exception e) {
          throw new IllegalStateException("The driver does not answer: " + e, e);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public Object fetch(byte[] handle, Function<byte[], Object> decoder) {
    ClassLoader spark = ExecutorHost.class.getClassLoader();
    Supplier<SharedValue> value =
        () -> Utils.<Broadcast<SharedValue>>deserialize(handle, spark).value();
    return Isolation.within(spark, value).decoded(decoder);
  }

  @Override
  public Path scratchFolder() {
    return Path.of(SparkEnv.get().blockManager().getLocalDiskDirs()[0]);
  }

  @Override
  public Path addedFiles() {
    return Path.of(SparkFiles.getRootDirectory()).toAbsolutePath();
  }
}
