package io.enginesql.rdd.internal.backend;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.fs.InputFile;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.fs.LocalFileSystem;
import io.enginesql.rdd.internal.memory.ScratchSpace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Finds jars on this machine, and copies those of HDFS to it. */
public final class LocalJars {
  private final Map<String, String> settings;
  private final ScratchSpace scratch;
  private final Map<FileStatus, String> copies = new HashMap<>();

  public LocalJars(Map<String, String> settings, ScratchSpace scratch) {
    this.settings = settings;
    this.scratch = scratch;
  }

  /**
   * Where a jar is, wherever the working folder is. Without a scheme it is local, whatever {@code
   * fs.defaultFS} says.
   */
  public static String absolute(String location) {
    return FilePaths.scheme(location).equals("file")
        ? LocalFileSystem.INSTANCE.absolute(location)
        : location;
  }

  /**
   * The absolute path of the jar, or of a copy that has its name and lasts as long as the scratch
   * space.
   */
  public synchronized String path(String location) {
    if (FilePaths.scheme(location).equals("file")) {
      return absolute(location);
    }
    FileSystem files = FileSystem.of(location, settings);
    try {
      FileStatus status =
          files
              .status(location)
              .filter(found -> !found.isDirectory())
              .orElseThrow(() -> new EngineException("There is no jar " + location + "."));
      String known = copies.get(status);
      if (known != null) {
        return known;
      }
      Path copy = Files.createTempDirectory(scratch.path(), "jar").resolve(status.name());
      try (InputFile source = files.open(location)) {
        Files.copy(source.stream(0), copy);
      }
      copies.put(status, copy.toString());
      return copy.toString();
    } catch (IOException e) {
      throw new EngineException("Cannot copy the jar " + location + ": " + e, e);
    }
  }
}
