package io.enginesql.source.internal.parquet;

import io.enginesql.connector.ColumnStatistics;
import io.enginesql.source.internal.file.DataFile;
import io.enginesql.source.internal.file.FileInput;
import io.enginesql.source.internal.file.error.FileErrors;
import io.enginesql.source.internal.parquet.page.ChunkPages;
import io.enginesql.source.internal.parquet.page.PageInput;
import io.enginesql.vector.Values;
import java.io.IOException;
import java.math.BigDecimal;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageEncodingStats;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.jspecify.annotations.Nullable;

/** Sums up the statistics of a column's chunks, and judges its distinct values by the largest. */
final class ColumnEstimate {
  private long rows;
  private long nulls;
  private @Nullable Bounds overall;
  private @Nullable Sample largest;

  private record Sample(DataFile file, ColumnMetaData chunk, @Nullable Bounds bounds) {}

  void addNulls(long count) {
    rows += count;
    nulls += count;
  }

  void add(DataFile file, ColumnMetaData chunk, @Nullable Bounds bounds) {
    rows += chunk.num_values;
    nulls += chunk.isSetStatistics() ? chunk.statistics.null_count : 0;
    if (bounds != null) {
      overall = overall == null ? bounds : union(overall, bounds);
    }
    if (chunk.num_values > (largest == null ? 0 : largest.chunk.num_values)) {
      largest = new Sample(file, chunk, bounds);
    }
  }

  ColumnStatistics result() {
    if (largest == null) {
      return ColumnStatistics.UNKNOWN;
    }
    Sample sample = largest;
    double distinct = FileErrors.reading(sample.file.path(), () -> distinct(sample));
    double most = Math.min(rows - nulls, span(overall));
    return new ColumnStatistics(
        overall == null ? null : overall.minimum(),
        overall == null ? null : overall.maximum(),
        Math.max(1, Math.round(Math.min(distinct, most))),
        (double) nulls / rows);
  }

  private double distinct(Sample sample) throws IOException {
    PageHeader first;
    try (FileInput input = sample.file.open()) {
      first = new PageInput(input).header(ChunkPages.firstPageAt(sample.chunk)).header();
    }
    if (first.type != PageType.DICTIONARY_PAGE) {
      return rows;
    }
    double entries = first.dictionary_page_header.num_values;
    double share = dictionaryShare(sample.chunk);
    double covered = Math.max(1, sample.chunk.num_values * share);
    if (share < 1 || entries > covered / 2) {
      // The dictionary was still growing, so more rows mean more values.
      return entries / covered * rows;
    }
    double part = span(sample.bounds);
    return Double.isInfinite(part) ? entries : entries * span(overall) / part;
  }

  /** The share of a chunk's pages that were written before its dictionary grew too large. */
  private static double dictionaryShare(ColumnMetaData chunk) {
    if (!chunk.isSetEncoding_stats()) {
      return 1;
    }
    double all = 0;
    double coded = 0;
    for (PageEncodingStats pages : chunk.encoding_stats) {
      if (pages.page_type != PageType.DICTIONARY_PAGE) {
        all += pages.count;
        if (pages.encoding == Encoding.RLE_DICTIONARY
            || pages.encoding == Encoding.PLAIN_DICTIONARY) {
          coded += pages.count;
        }
      }
    }
    return all == 0 ? 1 : coded / all;
  }

  /** How many values the bounds have room for. */
  private static double span(@Nullable Bounds bounds) {
    if (bounds != null && bounds.minimum() instanceof Long low) {
      return ((Long) bounds.maximum()).doubleValue() - low + 1;
    }
    if (bounds != null && bounds.minimum() instanceof BigDecimal low) {
      return ((BigDecimal) bounds.maximum()).subtract(low).unscaledValue().doubleValue() + 1;
    }
    return bounds != null && bounds.minimum() instanceof Boolean ? 2 : Double.POSITIVE_INFINITY;
  }

  private static Bounds union(Bounds left, Bounds right) {
    return new Bounds(
        Values.compare(left.minimum(), right.minimum()) <= 0 ? left.minimum() : right.minimum(),
        Values.compare(left.maximum(), right.maximum()) >= 0 ? left.maximum() : right.maximum());
  }
}
