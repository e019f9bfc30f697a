package io.enginesql.source.internal.parquet.write;

import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.source.internal.parquet.page.LittleEndian;
import io.enginesql.source.internal.parquet.schema.SparkSchema;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Batch;
import io.enginesql.vector.DictionaryVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.Selections;
import io.enginesql.vector.StructVector;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnOrder;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.TypeDefinedOrder;
import org.apache.parquet.format.Util;

/** Writes one file: it shreds rows into columns, and holds a row group until that is full. */
final class ParquetSink implements FileEncoder.Sink {
  private static final byte[] MAGIC = {'P', 'A', 'R', '1'};
  private static final int MOST_GROUP_ROWS = 1 << 22;

  /** Other readers trust statistics only from a writer whose name has this form. */
  private static final String WRITER = "engine-sql version 0.1.0 (build release)";

  private final ParquetEncoder options;
  private final OutputStream output;
  private final SchemaWriter schema;
  private final PageEncoder encoder;
  private final List<RowGroup> groups = new ArrayList<>();
  private final List<ChunkWriter.Finished> finished = new ArrayList<>();
  private final List<ChunkWriter> chunks = new ArrayList<>();
  private long position = MAGIC.length;
  private int groupRows;
  private long fileRows;

  ParquetSink(ParquetEncoder options, OutputStream output) throws IOException {
    this.options = options;
    this.output = new BufferedOutputStream(output, 1 << 16);
    this.schema = SchemaWriter.of(options);
    this.encoder = new PageEncoder(options.codec());
    this.output.write(MAGIC);
  }

  @Override
  public void write(Batch batch) throws IOException {
    for (int done = 0; done < batch.size(); ) {
      if (chunks.isEmpty()) {
        schema.columns.forEach(column -> chunks.add(new ChunkWriter(column, options, encoder)));
      }
      int count =
          Math.min(batch.size() - done, options.pageRows() - groupRows % options.pageRows());
      Batch slice = batch.slice(done, count);
      Entries inOrder = Entries.of(Selections.all(count), count);
      Iterator<ChunkWriter> writers = chunks.iterator();
      for (int i = 0; i < slice.width(); i++) {
        DataType type = options.schema().apply(i).dataType();
        FlatVector values;
        Entries entries = inOrder;
        if (slice.column(i) instanceof DictionaryVector coded) {
          values = coded.dictionary();
          entries =
              new Entries(inOrder.repetitions(), inOrder.definitions(), coded.indices(), count);
        } else {
          values = slice.column(i).flatten();
        }
        new Shredding(writers, count).add(type, values, entries.present(values), 0);
      }
      done += count;
      groupRows += count;
      if (groupRows >= MOST_GROUP_ROWS || bufferedBytes() >= options.groupBytes()) {
        flush();
      }
    }
  }

  private record Shredding(Iterator<ChunkWriter> writers, int rows) {
    void add(DataType type, FlatVector values, Entries entries, int depth) throws IOException {
      if (type instanceof StructType struct) {
        for (int i = 0; i < struct.size(); i++) {
          FlatVector field = ((StructVector) values).field(i);
          add(struct.apply(i).dataType(), field, entries.present(field), depth);
        }
      } else if (values instanceof ArrayVector lists) {
        Entries inner = entries.elements(lists, depth + 1);
        if (type instanceof MapType map) {
          StructVector pairs = (StructVector) lists.elements();
          add(map.keyType(), pairs.field(0), inner, depth + 1);
          add(map.valueType(), pairs.field(1), inner.present(pairs.field(1)), depth + 1);
        } else {
          add(
              Layout.elementType(type),
              lists.elements(),
              inner.present(lists.elements()),
              depth + 1);
        }
      } else {
        writers.next().append(entries, values, rows);
      }
    }
  }

  @Override
  public long bufferedBytes() {
    long bytes = 0;
    for (ChunkWriter chunk : chunks) {
      bytes += chunk.bufferedBytes();
    }
    return bytes;
  }

  @Override
  public void flush() throws IOException {
    if (groupRows == 0) {
      return;
    }
    RowGroup group = new RowGroup().setNum_rows(groupRows).setFile_offset(position);
    long plainSize = 0;
    for (ChunkWriter writer : chunks) {
      ChunkWriter.Finished written = writer.writeTo(output, position);
      finished.add(written);
      group.addToColumns(written.chunk());
      position += written.chunk().meta_data.total_compressed_size;
      plainSize += written.chunk().meta_data.total_uncompressed_size;
    }
    groups.add(
        group.setTotal_byte_size(plainSize).setTotal_compressed_size(position - group.file_offset));
    chunks.clear();
    fileRows += groupRows;
    groupRows = 0;
  }

  @Override
  public void finish() throws IOException {
    flush();
    ByteArrayOutputStream tail = new ByteArrayOutputStream();
    writeIndexes(tail);
    FileMetaData metadata =
        new FileMetaData(1, schema.elements, fileRows, groups).setCreated_by(WRITER);
    metadata.addToKey_value_metadata(
        new KeyValue(SparkSchema.PROPERTY).setValue(SparkSchema.write(options.schema())));
    metadata.setColumn_orders(
        Collections.nCopies(schema.columns.size(), ColumnOrder.TYPE_ORDER(new TypeDefinedOrder())));
    int footerAt = tail.size();
    Util.writeFileMetaData(metadata, tail);
    byte[] length = new byte[Integer.BYTES];
    LittleEndian.putInt(length, 0, tail.size() - footerAt);
    tail.writeTo(output);
    output.write(length);
    output.write(MAGIC);
    output.flush();
  }

  private void writeIndexes(ByteArrayOutputStream tail) throws IOException {
    for (ChunkWriter.Finished written : finished) {
      ColumnChunk chunk = written.chunk();
      int start = tail.size();
      if (written.bounds() != null) {
        Util.writeColumnIndex(written.bounds(), tail);
        chunk.setColumn_index_offset(position + start).setColumn_index_length(tail.size() - start);
        start = tail.size();
      }
      Util.writeOffsetIndex(written.offsets(), tail);
      chunk.setOffset_index_offset(position + start).setOffset_index_length(tail.size() - start);
    }
  }
}
