package io.enginesql.cluster.internal.launch;

import io.enginesql.cluster.internal.link.Driver;
import io.enginesql.cluster.internal.link.Isolation;
import io.enginesql.cluster.internal.link.Scheduler;
import io.enginesql.cluster.internal.ship.Archives;
import io.enginesql.cluster.internal.ship.ClassPath;
import io.enginesql.rdd.EngineException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The class loader that holds Spark on the driver. */
final class SparkLoader {
  private static final String SCHEDULER = "io.enginesql.cluster.internal.spark.SparkScheduler";

  /** Spark's classes can never be unloaded, so a later context uses the same ones. */
  private static final Map<SparkHome, SparkLoader> LOADED = new HashMap<>();

  private final ClassLoader loader;

  private SparkLoader(ClassLoader loader) {
    this.loader = loader;
  }

  static synchronized SparkLoader find(Map<String, String> settings) throws IOException {
    ClassLoader aroundUs = Scheduler.class.getClassLoader();
    if (aroundUs != SparkLoader.class.getClassLoader()) {
      // Spark has started this driver, and waits for a context of its own classes.
      return new SparkLoader(aroundUs);
    }
    SparkHome home = SparkHome.of(settings);
    SparkLoader known = LOADED.get(home);
    if (known == null) {
      List<Path> classPath = new ArrayList<>(home.classPath());
      classPath.add(ownJar());
      known = new SparkLoader(Isolation.loader("spark", classPath));
      LOADED.put(home, known);
    }
    return known;
  }

  /** Our classes for Spark's side, and a quiet configuration of its logging. */
  static Path ownJar() throws IOException {
    Path file = Files.createTempFile("engine-sql-spark", ".jar");
    file.toFile().deleteOnExit();
    try (ZipOutputStream jar = Archives.open(file);
        InputStream logging = SparkLoader.class.getResourceAsStream("log4j2.properties")) {
      ClassPath.addSparkSide(jar);
      jar.putNextEntry(new ZipEntry("log4j2.properties"));
      logging.transferTo(jar);
    }
    return file;
  }

  /** Starts Spark's context. Every call to it runs with Spark's loader as the thread's. */
  Scheduler start(Map<String, String> settings, List<Path> engineJars, Driver driver) {
    Object scheduler =
        call(
            () ->
                loader
                    .loadClass(SCHEDULER)
                    .getConstructor(Map.class, Set.class, List.class, Driver.class)
                    .newInstance(settings, SparkSettings.hiddenProperties(), engineJars, driver));
    return (Scheduler)
        Proxy.newProxyInstance(
            Scheduler.class.getClassLoader(),
            new Class<?>[] {Scheduler.class},
            (proxy, method, arguments) -> call(() -> method.invoke(scheduler, arguments)));
  }

  private interface Reflective {
    Object call() throws ReflectiveOperationException;
  }

  private Object call(Reflective work) {
    return Isolation.within(
        loader,
        () -> {
          try {
            return work.call();
          } catch (ReflectiveOperationException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new EngineException("Spark failed: " + cause, cause);
          }
        });
  }
}
