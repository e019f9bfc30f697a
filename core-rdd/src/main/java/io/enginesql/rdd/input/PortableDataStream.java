package io.enginesql.rdd.input;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;

/** A file that can be passed between tasks, and is only read when opened. */
public abstract class PortableDataStream implements Serializable {
  private static final long serialVersionUID = 1L;

  public abstract String getPath();

  /** A new stream over the file, which the caller must close. */
  public abstract DataInputStream open();

  /** Reads the whole file. */
  public byte[] toArray() {
    try (DataInputStream input = open()) {
      return input.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + getPath(), e);
    }
  }
}
