package io.enginesql.source.internal.hadoop;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.backend.HadoopFormats;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.graph.Node;
import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.jspecify.annotations.Nullable;

/** The formats of {@code org.apache.hadoop.mapreduce}. */
public final class MapReduceFormats implements HadoopFormats {
  @Override
  public Adjustable configuration(Map<String, String> settings) {
    return new ContextConfiguration(HadoopSettings.of(settings));
  }

  @Override
  public <K, V> Node<Tuple2<K, V>> read(
      Environment environment,
      @Nullable String paths,
      String format,
      Iterable<Map.Entry<String, String>> configuration) {
    HadoopSettings settings =
        HadoopSettings.of(environment.settings())
            .with(configuration)
            .with(MRJobConfig.INPUT_FORMAT_CLASS_ATTR, format);
    return new InputNode<>(settings, paths);
  }

  @Override
  public <K, V> void saveFolder(
      Backend backend,
      Node<Tuple2<K, V>> pairs,
      String path,
      Class<?> keyClass,
      Class<?> valueClass,
      Class<?> format,
      Iterable<Map.Entry<String, String>> configuration) {
    HadoopSettings settings =
        HadoopSettings.of(backend.environment().settings())
            .with(configuration)
            .with(MRJobConfig.OUTPUT_KEY_CLASS, keyClass.getName())
            .with(MRJobConfig.OUTPUT_VALUE_CLASS, valueClass.getName())
            .with(MRJobConfig.OUTPUT_FORMAT_CLASS_ATTR, format.getName());
    FileSystem files = FileSystem.of(path, settings.asEngineSettings());
    String target = files.qualified(path);
    String staging = FilePaths.parent(target) + ".staging-" + UUID.randomUUID();
    Closeable cleanUp = () -> files.delete(staging);
    try (cleanUp) {
      if (files.exists(target)) {
        throw new EngineException("The output folder " + target + " already exists.");
      }
      new OutputJob(settings.with(FileOutputFormat.OUTDIR, staging)).run(backend, pairs);
      files.rename(staging, target);
    } catch (IOException e) {
      throw new EngineException("Cannot save to " + path + ": " + e, e);
    }
  }

  @Override
  public <K, V> void save(
      Backend backend,
      Node<Tuple2<K, V>> pairs,
      Iterable<Map.Entry<String, String>> configuration) {
    new OutputJob(HadoopSettings.of(backend.environment().settings()).with(configuration))
        .run(backend, pairs);
  }
}
