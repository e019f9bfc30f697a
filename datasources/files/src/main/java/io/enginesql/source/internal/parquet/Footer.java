package io.enginesql.source.internal.parquet;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;

import io.enginesql.source.internal.file.DataFile;
import io.enginesql.source.internal.file.FileInput;
import io.enginesql.source.internal.parquet.page.LittleEndian;
import io.enginesql.source.internal.parquet.schema.SchemaNode;
import io.enginesql.source.internal.parquet.schema.SchemaReader;
import io.enginesql.source.internal.parquet.schema.SparkSchema;
import io.enginesql.types.StructType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;

/** A file's metadata. Rows are numbered through the whole file. */
final class Footer {
  private static final int TAIL_BYTES = 8;

  private final FileMetaData metadata;
  private final SchemaNode root;
  private final Map<String, String> properties = new HashMap<>();
  private final WriterCalendar calendar;
  private final long[] firstRows;

  /** Page indexes as they are read, by their offsets. They are metadata too. */
  final Map<Long, PageIndex> pageIndexes = new ConcurrentHashMap<>();

  private Footer(FileMetaData metadata, boolean binaryAsString, WriterCalendar assumed) {
    this.metadata = metadata;
    this.root = SchemaReader.read(metadata.schema, binaryAsString);
    if (metadata.isSetKey_value_metadata()) {
      for (KeyValue entry : metadata.key_value_metadata) {
        properties.put(entry.key, entry.value == null ? "" : entry.value);
      }
    }
    this.calendar = assumed.of(properties);
    this.firstRows = new long[metadata.row_groups.size() + 1];
    for (int group = 0; group < groups(); group++) {
      long rows = metadata.row_groups.get(group).num_rows;
      // Counting rows reads no page, so nothing later would show this number to be wrong.
      check(
          rows >= 0 && (root.isPrimitive() || rows <= chunk(group, 0).meta_data.num_values),
          "a row group has more rows than values");
      firstRows[group + 1] = firstRows[group] + rows;
    }
  }

  static Footer read(DataFile file, boolean binaryAsString, WriterCalendar assumed)
      throws IOException {
    try (FileInput input = file.open()) {
      long tailAt = input.length() - TAIL_BYTES;
      byte[] tail = tailAt < Integer.BYTES ? new byte[TAIL_BYTES] : input.read(tailAt, TAIL_BYTES);
      String magic = new String(tail, Integer.BYTES, Integer.BYTES, StandardCharsets.ISO_8859_1);
      check(!magic.equals("PARE"), "it is encrypted");
      check(
          magic.equals("PAR1"),
          "it has no Parquet footer, so it is truncated or in another format");
      int length = LittleEndian.intAt(tail, 0);
      InputStream bytes = new ByteArrayInputStream(input.read(tailAt - length, length));
      // The limit keeps Thrift from believing the lengths of lists and strings.
      FileMetaData metadata = Util.readFileMetaData(bytes, Math.max(length, 1 << 20));
      return new Footer(metadata, binaryAsString, assumed);
    }
  }

  SchemaNode root() {
    return root;
  }

  StructType schema() {
    return SparkSchema.refine((StructType) root.type(), properties.get(SparkSchema.PROPERTY));
  }

  WriterCalendar calendar() {
    return calendar;
  }

  int groups() {
    return firstRows.length - 1;
  }

  /** The first row of a group; for the group after the last, the number of rows. */
  long firstRow(int group) {
    return firstRows[group];
  }

  long uncompressedBytes(int group) {
    return metadata.row_groups.get(group).total_byte_size;
  }

  ColumnChunk chunk(int group, int leaf) {
    RowGroup rows = metadata.row_groups.get(group);
    check(leaf < rows.columns.size(), "a row group lacks a column");
    ColumnChunk chunk = rows.columns.get(leaf);
    check(chunk.isSetMeta_data() && !chunk.isSetCrypto_metadata(), "a column is encrypted");
    check(!chunk.isSetFile_path() || chunk.file_path.isEmpty(), "a column lies in another file");
    return chunk;
  }

  /** Whether the writer ordered a column's bounds as its type says, and not as signed bytes. */
  boolean hasTypedOrder(int leaf) {
    return metadata.isSetColumn_orders()
        && leaf < metadata.column_orders.size()
        && metadata.column_orders.get(leaf).isSetTYPE_ORDER();
  }
}
