package io.enginesql.sql.arrow;

import io.enginesql.core.Row;
import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.source.internal.arrow.ArrowBatches;
import io.enginesql.sql.Dataset;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.api.SqlInternals;
import io.enginesql.sql.internal.cache.ImportedRows;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.run.ResultStream;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Selections;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;

/** Exchanges rows with other libraries as a stream of {@link VectorSchemaRoot}s. */
public final class ArrowDatasets {
  private ArrowDatasets() {}

  /**
   * Runs the query. The reader gives its rows in order and in bounded memory, and must be closed.
   */
  public static ArrowReader toArrow(Dataset<?> dataset, BufferAllocator allocator) {
    Frame frame = SqlInternals.frame(dataset);
    Schema schema = ArrowBatches.schema(frame.schema(), frame.settings().zone());
    return new Reader(allocator, schema, frame.run().stream());
  }

  /**
   * Copies all that the reader has left, in bounded memory: the rows are kept like cached ones, on
   * disk if need be. The caller closes the reader.
   */
  public static Dataset<Row> fromArrow(EngineSession session, ArrowReader reader)
      throws IOException {
    SessionState state = SqlInternals.state(session);
    VectorSchemaRoot root = reader.getVectorSchemaRoot();
    StructType columns = ArrowBatches.columns(root.getSchema(), reader);
    Iterator<Batch> batches =
        Batches.from(
            () ->
                loadNext(reader)
                    ? ArrowBatches.read(
                        root,
                        Selections.range(0, root.getRowCount()),
                        columns,
                        reader,
                        state.settings())
                    : null);
    try {
      return SqlInternals.dataset(
          session, Frame.scan(state, ImportedRows.of(state, "Arrow rows", columns, batches)));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static boolean loadNext(ArrowReader reader) {
    try {
      return reader.loadNextBatch();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Reader extends ArrowReader {
    private final Schema schema;
    private final ResultStream batches;

    Reader(BufferAllocator allocator, Schema schema, ResultStream batches) {
      super(allocator);
      this.schema = schema;
      this.batches = batches;
    }

    @Override
    public boolean loadNextBatch() throws IOException {
      prepareLoadNextBatch();
      boolean more = batches.hasNext();
      if (more) {
        ArrowBatches.fill(batches.next(), getVectorSchemaRoot());
      }
      return more;
    }

    @Override
    public long bytesRead() {
      return 0;
    }

    @Override
    protected void closeReadSource() {
      batches.close();
    }

    @Override
    protected Schema readSchema() {
      return schema;
    }
  }
}
