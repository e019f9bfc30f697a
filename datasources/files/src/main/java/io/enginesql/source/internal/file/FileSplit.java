package io.enginesql.source.internal.file;

import static java.util.Objects.requireNonNull;

import io.enginesql.connector.Split;
import io.enginesql.connector.SplitReader;
import io.enginesql.source.internal.file.error.FileErrors;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Some extents of some files.
 *
 * @param stored for each requested column its position in the scan, or -1 if it is a constant
 */
record FileSplit(
    FileFormat format, FileScan scan, List<Integer> stored, List<Part> parts, Tolerance tolerance)
    implements Split {

  /**
   * The extents of one file.
   *
   * @param constants by requested column, the value of those that the file does not store
   */
  record Part(List<Extent> extents, Map<Integer, FlatVector> constants) implements Serializable {
    DataFile file() {
      return extents.get(0).file();
    }
  }

  @Override
  public SplitReader open() {
    return new Reader();
  }

  @Override
  public List<String> hosts() {
    return parts.stream()
        .flatMap(part -> part.extents().stream())
        .max(Comparator.comparingLong(Extent::weight))
        .map(largest -> largest.file().system().hosts(largest.file().path(), largest.start()))
        .orElse(List.of());
  }

  private final class Reader implements SplitReader {
    private int index = -1;
    private @Nullable SplitReader file;
    private Vector @Nullable [] loaded;

    @Override
    public int advance() {
      while (file != null || ++index < parts.size()) {
        Part part = parts.get(index);
        try {
          if (file == null) {
            file = format.open(part.extents(), scan);
          }
          int size = file.advance();
          if (size > 0 && tolerance.corrupt()) {
            load(file, size);
          }
          if (size > 0) {
            return size;
          }
          if (size == 0) {
            continue;
          }
        } catch (IOException | RuntimeException e) {
          tolerance.forgiveOrThrow(part.file(), e);
        }
        close();
      }
      return -1;
    }

    /** Damage can be passed over only if it shows before the engine has seen the batch. */
    private void load(SplitReader reader, int size) {
      loaded = new Vector[scan.columns().size()];
      for (int i = 0; i < loaded.length; i++) {
        loaded[i] = reader.read(i, null, size);
      }
    }

    @Override
    public Vector read(int column, int @Nullable [] rows, int count) {
      int position = stored.get(column);
      if (position < 0) {
        return new ConstantVector(requireNonNull(parts.get(index).constants().get(column)), count);
      }
      if (loaded != null) {
        return rows == null ? loaded[position] : loaded[position].select(rows, count);
      }
      try {
        return requireNonNull(file).read(position, rows, count);
      } catch (RuntimeException e) {
        throw FileErrors.whileReading(parts.get(index).file().path(), e);
      }
    }

    @Override
    public void close() {
      SplitReader open = file;
      file = null;
      if (open != null) {
        open.close();
      }
    }
  }
}
