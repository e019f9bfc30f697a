package io.enginesql.source.internal.file;

import io.enginesql.rdd.internal.fs.Compression;
import java.io.Serializable;

/**
 * A range of one file, in the unit that its format counts in: rows, bytes or stripes.
 *
 * @param weight the work of reading it, where a byte of CSV counts one
 * @param divisible whether it may be cut at any point
 */
public record Extent(DataFile file, long start, long end, long weight, boolean divisible)
    implements Serializable {

  /** The weight of a row of a columnar format. */
  public static final long ROW_WEIGHT = 24;

  /** All bytes of a file. */
  public static Extent whole(DataFile file, boolean divisible) {
    boolean compressed = Compression.ofFile(file.path()) != Compression.NONE;
    long weight = file.length() * (compressed ? 4 : 1);
    return new Extent(file, 0, file.length(), weight, divisible && !compressed);
  }
}
