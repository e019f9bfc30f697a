package io.enginesql.source.internal.parquet;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;

import io.enginesql.connector.Domain;
import io.enginesql.source.internal.file.FileInput;
import io.enginesql.source.internal.parquet.page.Leaf;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnIndex;
import org.apache.parquet.format.OffsetIndex;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** The rows and the bounds of the pages of one chunk. */
record PageIndex(List<Entry> pages) {
  /**
   * @param end the row after the page, counted from the start of the row group
   */
  record Entry(long start, long end, boolean onlyNulls, @Nullable Bounds bounds) {
    boolean mayMatch(Domain domain) {
      return !onlyNulls && (bounds == null || bounds.overlaps(domain));
    }
  }

  static boolean exists(ColumnChunk chunk) {
    return chunk.column_index_length > 0 && chunk.offset_index_length > 0;
  }

  static PageIndex read(FileInput input, Footer footer, Leaf leaf, ColumnChunk chunk)
      throws IOException {
    byte[] boundBytes = input.read(chunk.column_index_offset, chunk.column_index_length);
    byte[] offsetBytes = input.read(chunk.offset_index_offset, chunk.offset_index_length);
    ColumnIndex bounds = Util.readColumnIndex(new ByteArrayInputStream(boundBytes));
    OffsetIndex offsets = Util.readOffsetIndex(new ByteArrayInputStream(offsetBytes));
    List<Entry> pages = new ArrayList<>();
    int count = offsets.page_locations.size();
    long start = 0;
    for (int i = 0; i < count; i++) {
      long end =
          i + 1 < count
              ? offsets.page_locations.get(i + 1).first_row_index
              : chunk.meta_data.num_values;
      check(start <= end, "a page index is out of order");
      byte[] low = bytes(bounds.min_values.get(i));
      byte[] high = bytes(bounds.max_values.get(i));
      boolean blank = bounds.null_pages.get(i);
      // Some writers mark pages as null that merely have no bounds.
      boolean onlyNulls =
          blank && bounds.isSetNull_counts() && bounds.null_counts.get(i) == end - start;
      boolean typed = footer.hasTypedOrder(leaf.index());
      pages.add(
          new Entry(
              start, end, onlyNulls, blank ? null : Bounds.decode(footer, leaf, low, high, typed)));
      start = end;
    }
    return new PageIndex(pages);
  }

  private static byte[] bytes(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.duplicate().get(bytes);
    return bytes;
  }
}
