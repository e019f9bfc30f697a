package io.enginesql.source.internal.parquet.write;

import io.enginesql.source.internal.parquet.page.LittleEndian;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnIndex;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.OffsetIndex;
import org.apache.parquet.format.PageEncodingStats;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageLocation;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** Collects one column of one row group as encoded pages. */
final class ChunkWriter {
  private static final int LARGEST_DICTIONARY = 1 << 20;

  private final SchemaWriter.Column column;
  private final Type type;
  private final ParquetEncoder options;
  private final PageEncoder encoder;
  private final ChunkStatistics statistics;
  private final List<PageEncoder.Encoded> pages = new ArrayList<>();
  private final List<Long> firstRows = new ArrayList<>();
  private @Nullable ChunkDictionary dictionary;

  /** The entries that the pages so far point to. */
  private @Nullable FlatVector usedEntries;

  private int dictionaryPages;
  private long dictionaryBytes;
  private long encodedBytes;
  private long totalEntries;
  private long totalRows;

  private VectorBuilder values;
  private int[] repetitions = new int[0];
  private int[] definitions = new int[0];
  private int entries;
  private int rows;
  private long valueBytes;

  /** A finished chunk, whose indexes go at the end of the file. */
  record Finished(ColumnChunk chunk, @Nullable ColumnIndex bounds, OffsetIndex offsets) {}

  ChunkWriter(SchemaWriter.Column column, ParquetEncoder options, PageEncoder encoder) {
    this.column = column;
    this.type = column.element().type;
    this.options = options;
    this.encoder = encoder;
    this.statistics = new ChunkStatistics(column);
    this.values = VectorBuilder.of(column.type(), 0);
    if (options.dictionaries() && type != Type.BOOLEAN && type != Type.FIXED_LEN_BYTE_ARRAY) {
      dictionary = new ChunkDictionary(type == Type.BYTE_ARRAY || type == Type.INT96);
    }
  }

  long bufferedBytes() {
    return encodedBytes + 4 * dictionaryBytes + valueBytes + 8L * definitions.length;
  }

  /** Adds whole rows. */
  void append(Entries added, FlatVector source, int rowCount) throws IOException {
    if (added.count() > definitions.length - entries) {
      definitions = Arrays.copyOf(definitions, Math.max(2 * entries, entries + added.count()));
      repetitions = Arrays.copyOf(repetitions, column.repetition() > 0 ? definitions.length : 0);
    }
    System.arraycopy(added.definitions(), 0, definitions, entries, added.count());
    if (column.repetition() > 0) {
      System.arraycopy(added.repetitions(), 0, repetitions, entries, added.count());
    }
    int[] present = new int[added.count()];
    int count = 0;
    for (int i = 0; i < present.length; i++) {
      present[count] = added.rows()[i];
      count += ~added.rows()[i] >>> 31;
    }
    values.append(source, present, count);
    valueBytes += 8L * count;
    for (int i = 0; source instanceof BytesVector bytes && i < count; i++) {
      valueBytes += bytes.lengths()[present[i]];
    }
    entries += added.count();
    rows += rowCount;
    if (rows >= options.pageRows() || valueBytes >= options.pageBytes()) {
      endPage();
    }
  }

  private void endPage() throws IOException {
    FlatVector logical = values.build();
    FlatVector physical = PhysicalTypes.physical(column, logical);
    statistics.addPage(logical, entries - logical.size());
    encoder.body.writeLevels(repetitions, entries, column.repetition());
    encoder.body.writeLevels(definitions, entries, column.definition());
    Encoding encoding = Encoding.RLE_DICTIONARY;
    if (!writeIndices(physical)) {
      encoding = Encoding.PLAIN;
      encoder.body.writePlain(type, physical);
    }
    DataPageHeader header = new DataPageHeader(entries, encoding, Encoding.RLE, Encoding.RLE);
    PageEncoder.Encoded page =
        encoder.encode(new PageHeader().setType(PageType.DATA_PAGE).setData_page_header(header));
    pages.add(page);
    firstRows.add(totalRows);
    encodedBytes += page.bytes().length;
    totalEntries += entries;
    totalRows += rows;
    values = VectorBuilder.of(column.type(), logical.size());
    entries = 0;
    rows = 0;
    valueBytes = 0;
  }

  /** Writes the values through the dictionary, or gives that up for the rest of the chunk. */
  private boolean writeIndices(FlatVector physical) {
    if (dictionary == null) {
      return false;
    }
    int[] indices = dictionary.encode(physical);
    FlatVector all = dictionary.entries();
    long bytes = PageBuffer.plainSize(type, all);
    int width = LittleEndian.bitWidth(Math.max(1, all.size() - 1));
    if (bytes > LARGEST_DICTIONARY
        || (pages.isEmpty()
            && bytes + (long) indices.length * width / 8 >= PageBuffer.plainSize(type, physical))) {
      dictionary = null;
      return false;
    }
    usedEntries = all;
    dictionaryBytes = bytes;
    dictionaryPages++;
    encoder.body.writeIndices(indices, indices.length, width);
    return true;
  }

  /** Writes the chunk, which starts at the given position of the file. */
  Finished writeTo(OutputStream output, long start) throws IOException {
    if (rows > 0) {
      endPage();
    }
    ColumnMetaData metadata =
        new ColumnMetaData()
            .setType(type)
            .setPath_in_schema(column.path())
            .setCodec(options.codec());
    metadata.addToEncodings(Encoding.RLE);
    metadata.addToEncodings(Encoding.PLAIN);
    long position = start;
    long plainSize = 0;
    if (usedEntries != null) {
      encoder.body.writePlain(type, usedEntries);
      PageHeader header = new PageHeader().setType(PageType.DICTIONARY_PAGE);
      header.setDictionary_page_header(
          new DictionaryPageHeader(usedEntries.size(), Encoding.PLAIN));
      PageEncoder.Encoded page = encoder.encode(header);
      output.write(page.bytes());
      position += page.bytes().length;
      plainSize += page.plainSize();
      metadata.setDictionary_page_offset(start).addToEncodings(Encoding.RLE_DICTIONARY);
      countPages(metadata, PageType.DICTIONARY_PAGE, Encoding.PLAIN, 1);
    }
    countPages(metadata, PageType.DATA_PAGE, Encoding.RLE_DICTIONARY, dictionaryPages);
    countPages(metadata, PageType.DATA_PAGE, Encoding.PLAIN, pages.size() - dictionaryPages);
    metadata.setData_page_offset(position);
    OffsetIndex offsets = new OffsetIndex();
    for (int i = 0; i < pages.size(); i++) {
      byte[] page = pages.get(i).bytes();
      offsets.addToPage_locations(new PageLocation(position, page.length, firstRows.get(i)));
      output.write(page);
      position += page.length;
      plainSize += pages.get(i).plainSize();
    }
    metadata.setNum_values(totalEntries).setStatistics(statistics.total());
    metadata.setTotal_compressed_size(position - start).setTotal_uncompressed_size(plainSize);
    return new Finished(new ColumnChunk(0).setMeta_data(metadata), statistics.index(), offsets);
  }

  private static void countPages(
      ColumnMetaData metadata, PageType kind, Encoding encoding, int count) {
    if (count > 0) {
      metadata.addToEncoding_stats(new PageEncodingStats(kind, encoding, count));
    }
  }
}
