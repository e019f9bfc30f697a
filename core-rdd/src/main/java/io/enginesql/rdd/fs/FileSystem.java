package io.enginesql.rdd.fs;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.fs.Confinement;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.fs.Globs;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/** A tree of files. Serializable, so that a task can carry the one the driver chose. */
public interface FileSystem extends FileTree, Serializable {

  /** The file system for a path's scheme: the local one, or one that a provider supplies. */
  static FileSystem of(String path, Map<String, String> settings) {
    String scheme = FilePaths.scheme(path);
    if (scheme.equals("file")) {
      return DefaultFileSystem.of(path, settings);
    }
    Confinement.requireNone("The file system " + scheme + ":");
    for (FileSystemProvider provider : ServiceLoader.load(FileSystemProvider.class)) {
      if (provider.supports(scheme)) {
        return provider.open(path, settings);
      }
    }
    throw new EngineException(
        "Cannot open " + path + ": no connector on the class path handles '" + scheme + ":'.");
  }

  /** The absolute path with its scheme, as shown to users: {@code file:/data/a.txt}. */
  default String qualified(String path) {
    return absolute(path);
  }

  default boolean exists(String path) throws IOException {
    return status(path).isPresent();
  }

  /** What a glob or a plain path matches, sorted by path. */
  default List<FileStatus> glob(String pattern) throws IOException {
    return Globs.expand(this, pattern);
  }

  InputFile open(String path) throws IOException;

  /** The hosts that store a file's byte at a position; none if all are equally far from it. */
  default List<String> hosts(String path, long position) {
    return List.of();
  }

  /** An unbuffered stream into a file that must not exist yet. Missing folders are made. */
  OutputStream create(String path) throws IOException;

  void createDirectories(String path) throws IOException;

  /** Atomically moves a file or folder to a name that must not exist yet. */
  void rename(String source, String target) throws IOException;

  /**
   * Like {@link #rename} for a file, where processes may race for the name: exactly one succeeds.
   */
  default void publish(String source, String target) throws IOException {
    rename(source, target);
  }

  /** Atomically moves a file over whatever file has the target's name. */
  void replace(String source, String target) throws IOException;

  /** Deletes a file, or a folder with all it holds. Does nothing if nothing is there. */
  void delete(String path) throws IOException;

  /** Atomically deletes a folder if it is there and holds nothing. */
  void deleteIfEmpty(String folder) throws IOException;

  /** Whether the path is a symbolic link. Listings describe what a link points to. */
  default boolean isLink(String path) throws IOException {
    return false;
  }
}
