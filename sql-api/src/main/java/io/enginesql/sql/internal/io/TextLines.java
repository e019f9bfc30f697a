package io.enginesql.sql.internal.io;

import io.enginesql.sql.Dataset;
import io.enginesql.sql.internal.SqlInternals;
import java.nio.file.Path;
import java.util.UUID;

/** Lets the readers of files parse the strings of a Dataset. */
public final class TextLines {
  private TextLines() {}

  /** Writes the lines to a file that lasts as long as the context, and returns its path. */
  public static String save(Dataset<?> lines) {
    Path scratch =
        SqlInternals.state(lines.sparkSession()).backend().environment().scratch().path();
    String path = scratch.resolve("lines-" + UUID.randomUUID()).toString();
    lines.write().option("singleFile", true).text(path);
    return path;
  }
}
