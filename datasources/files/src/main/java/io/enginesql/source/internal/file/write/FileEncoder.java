package io.enginesql.source.internal.file.write;

import io.enginesql.vector.Batch;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;

/** Writes files of one format, with its options and its columns fixed. */
public interface FileEncoder extends Serializable {
  /** The end of a part file's name, such as {@code .csv.gz}. */
  String extension();

  /** Whether a file without rows still names the columns, and so is worth writing. */
  boolean describesColumns();

  /** Starts a file. The caller closes the stream. */
  Sink open(OutputStream output) throws IOException;

  /** One file being written. */
  interface Sink {
    void write(Batch batch) throws IOException;

    /** The memory that {@link #flush} would free. */
    default long bufferedBytes() {
      return 0;
    }

    default void flush() throws IOException {}

    /** Writes all that is left. */
    void finish() throws IOException;

    /** Frees what the collector cannot, whether or not the file was finished. */
    default void release() {}
  }
}
