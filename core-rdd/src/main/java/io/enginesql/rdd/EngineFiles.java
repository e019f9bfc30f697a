package io.enginesql.rdd;

import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.graph.Task;
import java.nio.file.Path;

/** Finds the local copies of files that were given to {@link EngineContext#addFile}. */
public final class EngineFiles {
  private EngineFiles() {}

  /** The path of the local copy of the added file with this name. */
  public static String get(String filename) {
    return Path.of(getRootDirectory(), filename).toString();
  }

  /** The folder of the calling task's context, or on the driver that of the latest context. */
  public static String getRootDirectory() {
    Task task = Task.current();
    if (task != null) {
      return task.addedFiles().toString();
    }
    EngineContext context = EngineContext.latest();
    if (context == null) {
      throw new IllegalStateException("No context is running.");
    }
    return Internals.backend(context).environment().addedFiles().toString();
  }
}
