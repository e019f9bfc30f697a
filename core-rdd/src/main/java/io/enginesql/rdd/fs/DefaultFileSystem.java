package io.enginesql.rdd.fs;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.fs.LocalFileSystem;
import java.util.Map;
import java.util.ServiceLoader;

/** Decides what a path without a scheme means. Loads no provider unless Hadoop is configured. */
final class DefaultFileSystem {
  private static final String SETTING = "spark.hadoop.fs.defaultFS";
  private static final boolean HAS_SITE_FILE =
      System.getenv("HADOOP_CONF_DIR") != null
          || DefaultFileSystem.class.getResource("/core-site.xml") != null;

  private DefaultFileSystem() {}

  /** The file system for a path whose scheme is {@code file} or missing. */
  static FileSystem of(String path, Map<String, String> settings) {
    if (!HAS_SITE_FILE && !settings.containsKey(SETTING)) {
      return LocalFileSystem.INSTANCE;
    }
    for (FileSystemProvider provider : ServiceLoader.load(FileSystemProvider.class)) {
      if (provider.isDefault(settings)) {
        return path.regionMatches(true, 0, "file:/", 0, 6)
            ? LocalFileSystem.QUALIFIED
            : provider.open(path, settings);
      }
    }
    String scheme = FilePaths.scheme(settings.getOrDefault(SETTING, ""));
    if (!scheme.equals("file")) {
      throw new EngineException(
          SETTING + " is set, but no connector on the class path handles '" + scheme + ":'.");
    }
    return LocalFileSystem.INSTANCE;
  }
}
