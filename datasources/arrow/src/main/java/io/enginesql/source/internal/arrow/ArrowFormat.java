package io.enginesql.source.internal.arrow;

import static java.util.Objects.requireNonNull;

import io.enginesql.connector.SplitReader;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.DataFile;
import io.enginesql.source.internal.file.Extent;
import io.enginesql.source.internal.file.FileFormat;
import io.enginesql.source.internal.file.FileInput;
import io.enginesql.source.internal.file.FileScan;
import io.enginesql.source.internal.file.FileSource;
import io.enginesql.types.StructType;
import io.enginesql.vector.Selections;
import io.enginesql.vector.Vector;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.util.List;
import org.apache.arrow.compression.CommonsCompressionFactory;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowStreamReader;
import org.apache.arrow.vector.ipc.ReadChannel;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.jspecify.annotations.Nullable;

/** The Arrow files of one table. Its extents are record batches, counted in bytes. */
final class ArrowFormat implements FileFormat {
  private static final long serialVersionUID = 1L;

  private final SqlSettings settings;
  private final StructType schema;

  ArrowFormat(FileSource source) {
    settings = source.settings();
    boolean merge = source.options().flag("mergeSchema", false);
    schema =
        source.schema() != null
            ? source.schema()
            : source.schemaOfFiles(merge, ArrowFormat::schemaOf);
  }

  private static StructType schemaOf(DataFile file) throws IOException {
    try (FileInput input = file.open()) {
      InputStream stream = ArrowFrames.of(input).stream(input, 0, input.length());
      return ArrowTypes.read(
          MessageSerializer.deserializeSchema(new ReadChannel(Channels.newChannel(stream)))
              .getFields());
    }
  }

  @Override
  public StructType schema() {
    return schema;
  }

  @Override
  public long estimateRows(DataFile file) throws IOException {
    return batches(file).stream().mapToLong(ArrowFrames.Frame::rows).sum();
  }

  @Override
  public List<Extent> extents(DataFile file, FileScan scan) throws IOException {
    return batches(file).stream()
        .map(
            batch ->
                new Extent(
                    file, batch.start(), batch.end(), batch.rows() * Extent.ROW_WEIGHT, false))
        .toList();
  }

  private static List<ArrowFrames.Frame> batches(DataFile file) throws IOException {
    try (FileInput input = file.open()) {
      return ArrowFrames.of(input).batches();
    }
  }

  @Override
  public SplitReader open(List<Extent> extents, FileScan scan) throws IOException {
    FileInput input = extents.get(0).file().open();
    try {
      long end = extents.get(extents.size() - 1).end();
      return new Reader(
          input, ArrowFrames.of(input).stream(input, extents.get(0).start(), end), scan);
    } catch (IOException | RuntimeException e) {
      input.close();
      throw e;
    }
  }

  private final class Reader implements SplitReader {
    private final FileInput input;
    private final FileScan scan;
    private final BufferAllocator memory = new RootAllocator(Runtime.getRuntime().maxMemory());
    private final ArrowStreamReader batches;
    private final ArrowDecoder decoder;
    private @Nullable VectorSchemaRoot current;
    private int start;
    private int end;

    Reader(FileInput input, InputStream stream, FileScan scan) {
      this.input = input;
      this.scan = scan;
      this.batches = new ArrowStreamReader(stream, memory, CommonsCompressionFactory.INSTANCE);
      this.decoder = new ArrowDecoder(batches, settings);
    }

    @Override
    public int advance() {
      try {
        while (current == null || end == current.getRowCount()) {
          if (!batches.loadNextBatch()) {
            return -1;
          }
          current = batches.getVectorSchemaRoot();
          end = 0;
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      start = end;
      end += Math.min(scan.batchRows(), current.getRowCount() - start);
      return end - start;
    }

    @Override
    public Vector read(int column, int @Nullable [] rows, int count) {
      int[] wanted = Selections.range(start, end - start);
      List<FieldVector> stored = requireNonNull(current).getFieldVectors();
      return decoder.field(
          stored,
          schema.apply(scan.columns().get(column)),
          rows == null ? wanted : Selections.gather(wanted, rows, count));
    }

    @Override
    public void close() {
      try (input) {
        batches.close();
        // After a damaged message the library may still hold a buffer, and would complain of it.
        if (memory.getAllocatedMemory() == 0) {
          memory.close();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
