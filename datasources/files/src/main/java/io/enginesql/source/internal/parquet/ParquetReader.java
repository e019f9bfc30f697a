package io.enginesql.source.internal.parquet;

import io.enginesql.connector.SplitReader;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.Extent;
import io.enginesql.source.internal.file.FileInput;
import io.enginesql.source.internal.file.error.CorruptFileException;
import io.enginesql.source.internal.parquet.page.ColumnReader;
import io.enginesql.source.internal.parquet.page.FlatColumnReader;
import io.enginesql.source.internal.parquet.page.Leaf;
import io.enginesql.source.internal.parquet.page.PageInput;
import io.enginesql.source.internal.parquet.schema.SchemaNode;
import io.enginesql.types.StructField;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import io.enginesql.vector.internal.BatchSize;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads ranges of the rows of one file. A column is touched only when the engine asks for it. */
final class ParquetReader implements SplitReader {
  private final FileInput file;
  private final PageInput pages;
  private final Footer footer;
  private final List<StructField> fields;
  private final SqlSettings settings;
  private final Iterator<Extent> extents;
  private final int mostBatchRows;
  private final @Nullable ColumnReader[] columns;
  private int group;
  private int batchRows;
  private long batchStart;
  private long batchEnd;
  private long extentEnd;

  ParquetReader(
      Footer footer,
      List<Extent> extents,
      List<StructField> fields,
      int batchRows,
      SqlSettings settings)
      throws IOException {
    this.footer = footer;
    this.fields = fields;
    this.settings = settings;
    this.extents = extents.iterator();
    this.mostBatchRows = batchRows;
    this.columns = new ColumnReader[fields.size()];
    this.file = extents.get(0).file().open();
    this.pages = new PageInput(file);
  }

  @Override
  public int advance() {
    batchStart = batchEnd;
    if (batchStart == extentEnd) {
      if (!extents.hasNext()) {
        return -1;
      }
      Extent extent = extents.next();
      batchStart = extent.start();
      extentEnd = extent.end();
      while (footer.firstRow(group + 1) <= batchStart) {
        group++;
        Arrays.fill(columns, null);
      }
      batchRows = BatchSize.rows(rowBytes(), mostBatchRows);
    }
    batchEnd = Math.min(extentEnd, batchStart + batchRows);
    // Ending with a page saves joining two pages' vectors, unless the batch would get too small.
    for (ColumnReader column : columns) {
      long pageEnd = column == null ? 0 : footer.firstRow(group) + column.pageEnd();
      if (pageEnd < batchEnd && pageEnd - batchStart > batchRows / 4) {
        batchEnd = pageEnd;
      }
    }
    return (int) (batchEnd - batchStart);
  }

  /** What the wanted columns take in an average row of the current group. */
  private long rowBytes() {
    long rows = Math.max(1, footer.firstRow(group + 1) - footer.firstRow(group));
    if (footer.uncompressedBytes(group) / rows <= BatchSize.MOST_BYTES / mostBatchRows) {
      return 1;
    }
    long bytes = 0;
    for (StructField field : fields) {
      SchemaNode node = footer.root().child(field.name(), settings);
      bytes += node == null ? 0 : uncompressedBytes(node);
    }
    return bytes / rows;
  }

  private long uncompressedBytes(SchemaNode node) {
    return node.isPrimitive()
        ? footer.chunk(group, node.leaf()).meta_data.total_uncompressed_size
        : node.children().stream().mapToLong(this::uncompressedBytes).sum();
  }

  @Override
  public Vector read(int column, int @Nullable [] rows, int count) {
    if (count == 0) {
      return VectorBuilder.of(fields.get(column).dataType(), 0).build();
    }
    ColumnReader reader = columns[column];
    if (reader == null) {
      reader = open(fields.get(column));
      columns[column] = reader;
    }
    try {
      boolean all = count == batchEnd - batchStart;
      return reader.read(batchStart - footer.firstRow(group), all ? null : rows, count);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (CorruptFileException e) {
      String place = "in the column `" + fields.get(column).name() + "` of row group " + group;
      throw new CorruptFileException(place + ", " + e.getMessage());
    }
  }

  private ColumnReader open(StructField field) {
    SchemaNode node = footer.root().child(field.name(), settings);
    if (node == null) {
      return (first, rows, count) -> ConstantVector.of(field.dataType(), null, count);
    }
    if (!node.isPrimitive()) {
      return new NestedColumnReader(pages, footer, group, node, field.dataType(), settings);
    }
    Leaf leaf = LeafConversions.bind(node, field.dataType(), footer.calendar());
    return new FlatColumnReader(pages, leaf, footer.chunk(group, leaf.index()).meta_data);
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
