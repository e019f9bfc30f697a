package io.enginesql.source.internal.file.error;

/** Says what is wrong with a file. {@link FileErrors} adds the file's name. */
public final class CorruptFileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CorruptFileException(String fault) {
    super(fault);
  }

  public static void check(boolean sound, String fault) {
    if (!sound) {
      throw new CorruptFileException(fault);
    }
  }
}
