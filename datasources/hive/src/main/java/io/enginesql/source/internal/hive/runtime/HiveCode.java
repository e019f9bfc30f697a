package io.enginesql.source.internal.hive.runtime;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.plugin.PluginLoader;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.fs.Confinement;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The way to Hive's classes, in a form that tasks can carry.
 *
 * @param jars the user's and Hive's, by their absolute paths on the driver
 */
record HiveCode(List<String> jars) implements Serializable {
  /** The packages whose private fields Hive reads. */
  private static final List<String> OPENED = List.of("java.net", "java.lang.reflect");

  /** Work for Hive's classes. */
  interface Work<T> {
    T apply(HiveRuntime hive) throws Exception;
  }

  /** With the jars in the folder {@code hive} beside this artifact, which executors lack. */
  static HiveCode beside(List<String> userJars) {
    List<String> jars = new ArrayList<>(userJars);
    try {
      URI artifact = HiveCode.class.getProtectionDomain().getCodeSource().getLocation().toURI();
      if ("file".equals(artifact.getScheme())
          && Files.isDirectory(Path.of(artifact).resolveSibling("hive"))) {
        try (Stream<Path> files = Files.list(Path.of(artifact).resolveSibling("hive"))) {
          files
              .map(Path::toString)
              .filter(file -> file.endsWith(".jar"))
              .sorted()
              .forEach(jars::add);
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new SqlException("CANNOT_LOAD_FUNCTION_CLASS", "Cannot list Hive's jars: " + e, e);
    }
    return new HiveCode(jars);
  }

  HiveRuntime runtime() {
    Confinement.requireNone("Running Hive's classes");
    if (!OPENED.stream()
        .allMatch(name -> Object.class.getModule().isOpen(name, HiveCode.class.getModule()))) {
      throw new AnalysisException(
          "CANNOT_LOAD_FUNCTION_CLASS",
          OPENED.stream()
              .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED")
              .collect(
                  Collectors.joining(
                      " ", "Hive's functions and SerDes need Java to be started with ", ".")));
    }
    return HiveLoader.runtime(PluginLoader.of(jars))
        .orElseThrow(
            () ->
                new AnalysisException(
                    "CANNOT_LOAD_FUNCTION_CLASS",
                    "Hive's functions and SerDes need the jar of org.apache.hive:hive-exec:4.1.0. Add it with"
                        + " --jars or ADD JAR, or put it in a folder `hive` beside the jar of datasources-hive."));
  }

  /** Hive finds classes through the thread's loader. */
  static <T> T run(HiveRuntime hive, Work<T> work, Function<Throwable, RuntimeException> failure) {
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    thread.setContextClassLoader(hive.getClass().getClassLoader());
    try {
      return work.apply(hive);
    } catch (EngineException e) {
      throw e;
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw failure.apply(e);
    } finally {
      thread.setContextClassLoader(outer);
    }
  }
}
