package io.enginesql.rdd.internal.backend;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.graph.Node;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Runs Hadoop's input and output formats. An optional artifact implements it, so that this one
 * needs no Hadoop.
 */
public interface HadoopFormats {
  static HadoopFormats find() {
    return ServiceLoader.load(HadoopFormats.class, HadoopFormats.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new EngineException(
                    "Hadoop's formats need the artifact datasources-hadoop on the class path."));
  }

  /** Hadoop's {@code Configuration}, as a program changes it. */
  interface Adjustable {
    /** What it has set, by names that start with {@code spark.hadoop.}. */
    Map<String, String> changes();
  }

  Adjustable configuration(Map<String, String> settings);

  /**
   * @param paths null if the configuration says what to read
   * @param format the name of an InputFormat class
   */
  <K, V> Node<Tuple2<K, V>> read(
      Environment environment,
      @Nullable String paths,
      String format,
      Iterable<Map.Entry<String, String>> configuration);

  /** Writes a new folder, whole or not at all. */
  <K, V> void saveFolder(
      Backend backend,
      Node<Tuple2<K, V>> pairs,
      String path,
      Class<?> keyClass,
      Class<?> valueClass,
      Class<?> format,
      Iterable<Map.Entry<String, String>> configuration);

  /** Writes with the format that the configuration names, through that format's committer. */
  <K, V> void save(
      Backend backend, Node<Tuple2<K, V>> pairs, Iterable<Map.Entry<String, String>> configuration);
}
