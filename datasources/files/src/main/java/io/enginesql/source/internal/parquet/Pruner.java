package io.enginesql.source.internal.parquet;

import io.enginesql.connector.Domain;
import io.enginesql.source.internal.file.DataFile;
import io.enginesql.source.internal.file.FileInput;
import io.enginesql.source.internal.parquet.page.Leaf;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.jspecify.annotations.Nullable;

/** Finds the rows of a file that statistics, page indexes and Bloom filters do not rule out. */
final class Pruner implements Closeable {
  private final DataFile file;
  private final Footer footer;
  private @Nullable FileInput input;

  /** Rows, counted from the start of their row group. */
  record Range(long start, long end) {}

  Pruner(DataFile file, Footer footer) {
    this.file = file;
    this.footer = footer;
  }

  /** The parts of the ranges in which a column can pass. */
  List<Range> narrow(List<Range> ranges, int group, Leaf leaf, Domain domain) throws IOException {
    ColumnChunk chunk = footer.chunk(group, leaf.index());
    ColumnMetaData column = chunk.meta_data;
    Bounds bounds = Bounds.ofChunk(footer, leaf, column);
    List<Object> values = domain.values();
    if (ranges.isEmpty()
        || (column.isSetStatistics() && column.statistics.null_count == column.num_values)
        || (bounds != null && !bounds.overlaps(domain))
        || (values != null
            && BloomFilter.applies(leaf, column, values)
            && !BloomFilter.mayContainAny(input(), leaf, column, values))) {
      return List.of();
    }
    if (!PageIndex.exists(chunk) || bounds == null || bounds.within(domain)) {
      return ranges;
    }
    PageIndex index = footer.pageIndexes.get(chunk.column_index_offset);
    if (index == null) {
      index = PageIndex.read(input(), footer, leaf, chunk);
      footer.pageIndexes.put(chunk.column_index_offset, index);
    }
    return intersect(ranges, index, domain);
  }

  private static List<Range> intersect(List<Range> ranges, PageIndex index, Domain domain) {
    List<Range> kept = new ArrayList<>();
    int next = 0;
    for (PageIndex.Entry page : index.pages()) {
      while (next < ranges.size() && ranges.get(next).end() <= page.start()) {
        next++;
      }
      for (int i = next; i < ranges.size() && ranges.get(i).start() < page.end(); i++) {
        if (page.mayMatch(domain)) {
          long start = Math.max(page.start(), ranges.get(i).start());
          if (!kept.isEmpty() && kept.get(kept.size() - 1).end() == start) {
            start = kept.remove(kept.size() - 1).start();
          }
          kept.add(new Range(start, Math.min(page.end(), ranges.get(i).end())));
        }
      }
    }
    return kept;
  }

  private FileInput input() throws IOException {
    if (input == null) {
      input = file.open();
    }
    return input;
  }

  @Override
  public void close() throws IOException {
    if (input != null) {
      input.close();
    }
  }
}
