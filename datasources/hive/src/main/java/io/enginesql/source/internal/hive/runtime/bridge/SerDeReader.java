package io.enginesql.source.internal.hive.runtime.bridge;

import io.enginesql.connector.BatchSplitReader;
import io.enginesql.source.internal.file.FileScan;
import io.enginesql.source.internal.hive.runtime.HiveClasses;
import io.enginesql.source.internal.hive.runtime.SerDeTable;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.hive.serde2.SerDeException;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.mapred.FileInputFormat;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.hadoop.mapred.InputFormat;
import org.apache.hadoop.mapred.RecordReader;
import org.apache.hadoop.mapred.Reporter;
import org.apache.hadoop.util.ReflectionUtils;
import org.jspecify.annotations.Nullable;

/** Reads part of a file with an input format and a SerDe. */
final class SerDeReader extends BatchSplitReader {
  private final Records records;
  private final FileScan scan;
  private final RecordReader<Object, Writable> reader;
  private final Object key;
  private final Writable record;
  private long headerLines;
  private boolean ended;

  /**
   * The engine lists a table's files, so a format that picks among them, as Hudi's does, would give
   * wrong rows.
   */
  static void requirePlainFiles(HiveClasses classes) throws ClassNotFoundException, SerDeException {
    Class<?> type = Bridge.load(classes.inputFormat());
    boolean plain = FileInputFormat.class.isAssignableFrom(type);
    for (;
        plain && !type.getName().startsWith(FileInputFormat.class.getPackageName());
        type = type.getSuperclass()) {
      plain =
          Stream.of(type.getDeclaredMethods())
              .noneMatch(method -> method.getName().matches("getSplits|listStatus"));
    }
    if (!plain && !classes.hasKnownInput()) {
      throw new SerDeException("The input format chooses its own files.");
    }
  }

  SerDeReader(SerDeTable table, FileSplit split, FileScan scan)
      throws IOException, SerDeException, ReflectiveOperationException {
    this.scan = scan;
    records = new Records(table);
    @SuppressWarnings("unchecked") // Hive too takes every format's values for Writables.
    InputFormat<Object, Writable> format =
        (InputFormat<Object, Writable>)
            ReflectionUtils.newInstance(Bridge.load(table.classes().inputFormat()), records.job());
    reader = format.getRecordReader(split, records.job(), Reporter.NULL);
    key = reader.createKey();
    record = reader.createValue();
    headerLines = table.headerLines();
  }

  @Override
  protected @Nullable Batch nextBatch() {
    List<Integer> columns = scan.columns();
    VectorBuilder[] builders = new VectorBuilder[columns.size()];
    Arrays.setAll(
        builders,
        i ->
            VectorBuilder.of(records.columns().apply(columns.get(i)).dataType(), scan.batchRows()));
    int size = 0;
    try {
      while (size < scan.batchRows() && nextRecord()) {
        Object row = records.decode(record);
        for (int i = 0; i < builders.length; i++) {
          Values.append(builders[i], records.value(row, columns.get(i)));
        }
        size++;
      }
    } catch (IOException | SerDeException e) {
      throw new IllegalStateException(e);
    }
    return size == 0
        ? null
        : new Batch(Arrays.stream(builders).map(VectorBuilder::build).toArray(Vector[]::new), size);
  }

  private boolean nextRecord() throws IOException {
    while (!ended) {
      ended = !reader.next(key, record);
      if (headerLines-- <= 0) {
        break;
      }
    }
    return !ended;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
