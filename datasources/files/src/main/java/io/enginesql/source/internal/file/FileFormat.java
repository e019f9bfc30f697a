package io.enginesql.source.internal.file;

import io.enginesql.connector.ColumnStatistics;
import io.enginesql.connector.SplitReader;
import io.enginesql.types.StructType;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;

/** Reads the files of one table. It has its options, and knows the columns that the files hold. */
public interface FileFormat extends Serializable {
  StructType schema();

  /** The parts of a file that can hold rows that the scan wants, in order. */
  List<Extent> extents(DataFile file, FileScan scan) throws IOException;

  /** Opens some of one file's extents, or parts of them. */
  SplitReader open(List<Extent> extents, FileScan scan) throws IOException;

  /** About how many rows a file has. */
  default long estimateRows(DataFile file) throws IOException {
    return Extent.whole(file, false).weight() / (8L * Math.max(1, schema().size())) + 1;
  }

  default ColumnStatistics columnStatistics(List<DataFile> files, int column) {
    return ColumnStatistics.UNKNOWN;
  }

  /** Drops what is remembered about files other than these. */
  default void retain(List<DataFile> files) {}
}
