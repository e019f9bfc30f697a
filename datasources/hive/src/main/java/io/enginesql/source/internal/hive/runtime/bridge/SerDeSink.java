package io.enginesql.source.internal.hive.runtime.bridge;

import static java.util.Objects.requireNonNull;

import io.enginesql.rdd.internal.fs.LocalFileSystem;
import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.source.internal.hive.runtime.SerDeTable;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.Values;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.hive.ql.exec.FileSinkOperator;
import org.apache.hadoop.hive.ql.io.HiveFileFormatUtils;
import org.apache.hadoop.hive.ql.io.HiveIgnoreKeyTextOutputFormat;
import org.apache.hadoop.hive.ql.io.HiveOutputFormat;
import org.apache.hadoop.hive.serde2.SerDeException;
import org.apache.hadoop.hive.serde2.avro.AvroGenericRecordWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.mapred.Reporter;
import org.apache.hadoop.util.ReflectionUtils;
import org.jspecify.annotations.Nullable;

/**
 * Writes one file with a SerDe and an output format. The format needs a path, so it gets a
 * temporary one.
 */
final class SerDeSink implements FileEncoder.Sink {
  private final Records records;
  private final Records proof;
  private final Records.Encoder encoder;
  private final OutputStream output;
  private final boolean isText;
  private final Path folder;
  private final Path file;
  private FileSinkOperator.@Nullable RecordWriter writer;

  SerDeSink(SerDeTable table, OutputStream output)
      throws IOException, SerDeException, ReflectiveOperationException {
    this.output = output;
    records = new Records(table);
    proof = new Records(table);
    encoder = records.encoder();
    Class<?> formatClass =
        HiveFileFormatUtils.getOutputFormatSubstitute(Bridge.load(table.classes().outputFormat()));
    if (!(ReflectionUtils.newInstance(formatClass, records.job())
        instanceof HiveOutputFormat<?, ?> format)) {
      throw new SerDeException(formatClass.getName() + " is no HiveOutputFormat.");
    }
    isText = format instanceof HiveIgnoreKeyTextOutputFormat;
    folder = Files.createTempDirectory("engine-sql-serde");
    file = folder.resolve("part");
    try {
      writer =
          format.getHiveRecordWriter(
              records.job(),
              new org.apache.hadoop.fs.Path(file.toUri()),
              records.recordClass(),
              false,
              records.properties(),
              Reporter.NULL);
    } finally {
      if (writer == null) {
        release();
      }
    }
  }

  @Override
  public void write(Batch batch) throws IOException {
    FlatVector[] vectors = Arguments.flatten(batch.columns());
    for (int row = 0; row < batch.size(); row++) {
      List<@Nullable Object> values = new ArrayList<>(vectors.length);
      for (int i = 0; i < vectors.length; i++) {
        values.add(Values.get(records.columns().apply(i).dataType(), vectors[i], row));
      }
      try {
        Writable record = encoder.encode(values);
        requireNonNull(writer).write(record);
        // Decoding may use the record up, so it comes second.
        requireReadable(record, values);
      } catch (SerDeException e) {
        throw new IOException(e);
      }
    }
  }

  /**
   * SerDes write without complaint what they cannot read back, such as a value with a delimiter in
   * it.
   */
  private void requireReadable(Writable record, List<@Nullable Object> values)
      throws SerDeException {
    if (isText && record instanceof Text line && (line.find("\n") >= 0 || line.find("\r") >= 0)) {
      throw new SerDeException("A value has a line break, which would end its row.");
    }
    if (record instanceof AvroGenericRecordWritable avro) {
      // Only a reader sets this, and the SerDe needs it.
      avro.setFileSchema(avro.getRecord().getSchema());
    }
    Object row = proof.decode(record);
    for (int i = 0; i < values.size(); i++) {
      DataType type = records.columns().apply(i).dataType();
      if (!Objects.equals(comparable(type, values.get(i)), comparable(type, proof.value(row, i)))) {
        throw new SerDeException(
            "A value of `" + records.columns().apply(i).name() + "` would not read back as it is.");
      }
    }
  }

  /** A map's entries may come back in another order. */
  private static @Nullable Object comparable(DataType type, @Nullable Object value) {
    if (!(value instanceof List<?> items)) {
      return value;
    }
    List<@Nullable Object> parts = new ArrayList<>();
    for (Object item : items) {
      parts.add(
          comparable(
              type instanceof StructType struct
                  ? struct.apply(parts.size()).dataType()
                  : Layout.elementType(type),
              item));
    }
    return type instanceof MapType ? new HashSet<>(parts) : parts;
  }

  @Override
  public void finish() throws IOException {
    FileSinkOperator.RecordWriter open = requireNonNull(writer);
    writer = null;
    open.close(false);
    Files.copy(file, output);
  }

  @Override
  public void release() {
    Closeable cleanUp = () -> LocalFileSystem.INSTANCE.delete(folder.toString());
    try (cleanUp) {
      if (writer != null) {
        writer.close(true);
        writer = null;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
