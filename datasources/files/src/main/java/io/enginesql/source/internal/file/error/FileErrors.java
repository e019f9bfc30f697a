package io.enginesql.source.internal.file.error;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.error.SqlException;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import org.slf4j.LoggerFactory;

/** Turns whatever went wrong with a file into an error that names it. */
public final class FileErrors {
  public static final String MISSING = "FAILED_READ_FILE.FILE_NOT_EXIST";
  public static final String UNREADABLE = "FAILED_READ_FILE.NO_HINT";

  private static final String LOGGER = "io.enginesql";

  private FileErrors() {}

  /** Work on a file. */
  @FunctionalInterface
  public interface Reading<T> {
    T run() throws IOException;
  }

  public static <T> T reading(String path, Reading<T> work) {
    try {
      return work.run();
    } catch (IOException | RuntimeException e) {
      throw whileReading(path, e);
    }
  }

  public static RuntimeException whileReading(String path, Exception cause) {
    if (cause instanceof UncheckedIOException unchecked) {
      return whileReading(path, requireNonNull(unchecked.getCause()));
    }
    if (cause instanceof ClosedByInterruptException interrupt) {
      return new UncheckedIOException(interrupt);
    }
    if (cause instanceof SqlException known) {
      return known.detail().contains(path)
          ? known
          : new SqlException(known.getCondition(), "In " + path + ": " + known.detail(), known);
    }
    if (cause instanceof NoSuchFileException || cause instanceof FileNotFoundException) {
      return new SqlException(
          MISSING, path + " was removed while the query ran. Run the query again.", cause);
    }
    return new SqlException(
        UNREADABLE, "Cannot read " + path + ": " + describe(cause) + ".", cause);
  }

  public static SqlException whileWriting(String path, Exception cause) {
    return new SqlException(
        "TASK_WRITE_FAILED", "Cannot write to " + path + ": " + describe(cause) + ".", cause);
  }

  /** Tells the user of something that does not stop the query. */
  public static void warn(String message) {
    LoggerFactory.getLogger(LOGGER).warn(message);
  }

  private static String describe(Exception cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (cause instanceof InvalidPathException invalid) {
      return "the name "
          + invalid.getInput()
          + " is not valid here. If it is not ASCII, start Java with a UTF-8 locale, such as"
          + " LC_ALL=C.UTF-8";
    }
    if (cause instanceof EOFException) {
      return "it ends too early, and is probably truncated";
    }
    String message = cause.getMessage();
    if (message != null
        && (cause instanceof CorruptFileException || cause instanceof IOException)) {
      return message;
    }
    return "it is damaged, or in another format (" + cause + ")";
  }
}
