package io.enginesql.rdd.fs;

import io.enginesql.rdd.internal.fs.FilePaths;
import java.io.Serializable;

/** A file or folder as it was when listed. The path is absolute; the time is in epoch millis. */
public record FileStatus(String path, boolean isDirectory, long length, long modificationTime)
    implements Serializable {

  public String name() {
    return FilePaths.name(path);
  }

  /** Whether readers of a folder pass over this entry, as they do {@code _SUCCESS}. */
  public boolean isHidden() {
    String name = name();
    return name.startsWith("_") || name.startsWith(".");
  }
}
