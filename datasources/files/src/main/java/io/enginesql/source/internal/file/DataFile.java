package io.enginesql.source.internal.file;

import io.enginesql.core.error.SqlException;
import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.fs.Compression;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file as it was when listed. A file that has changed since is not equal to it.
 *
 * @param staged where the file waits if a commit has yet to move it to its path
 * @param partition the values that its folders' names hold, by column, outermost first
 */
public record DataFile(
    FileSystem system,
    FileStatus status,
    @Nullable String staged,
    Map<String, @Nullable String> partition)
    implements Serializable {

  public String path() {
    return status.path();
  }

  public long length() {
    return status.length();
  }

  public FileInput open() throws IOException {
    if (staged != null) {
      try {
        return new FileInput(system.open(staged), length());
      } catch (NoSuchFileException | FileNotFoundException moved) {
        return openInPlace();
      }
    }
    return openInPlace();
  }

  /** The file's content, decompressed if its name says so. */
  public InputStream stream() throws IOException {
    FileInput input = open();
    try {
      return Compression.ofFile(path()).decompress(input.streamAt(0, 0));
    } catch (IOException | RuntimeException e) {
      input.close();
      throw e;
    }
  }

  private FileInput openInPlace() throws IOException {
    FileInput input = new FileInput(system.open(path()), length());
    if (!system.status(path()).equals(Optional.of(status))) {
      input.close();
      throw new SqlException(
          "FAILED_READ_FILE.FILE_CHANGED",
          path() + " changed while the query ran. Run the query again.");
    }
    return input;
  }
}
