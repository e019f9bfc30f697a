package io.enginesql.source.internal.hadoop;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.fs.FileSystemProvider;
import io.enginesql.rdd.internal.fs.FilePaths;
import java.util.Map;

/** Adds {@code hdfs://}. */
public final class HdfsProvider implements FileSystemProvider {
  @Override
  public boolean supports(String scheme) {
    return scheme.equals("hdfs");
  }

  @Override
  public boolean isDefault(Map<String, String> settings) {
    String scheme = FilePaths.scheme(new Hdfs(HadoopSettings.of(settings)).defaultLocation());
    if (!scheme.equals("file") && !supports(scheme)) {
      throw new EngineException(
          "Hadoop's fs.defaultFS names '" + scheme + ":', but only hdfs: and file: are supported.");
    }
    return supports(scheme);
  }

  @Override
  public FileSystem open(String path, Map<String, String> settings) {
    return new Hdfs(HadoopSettings.of(settings));
  }
}
