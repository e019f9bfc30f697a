package io.enginesql.sql.arrow;

import io.enginesql.connector.MemoryTable;
import io.enginesql.core.Row;
import io.enginesql.source.arrow.ArrowBatches;
import io.enginesql.sql.Dataset;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.internal.ResultStream;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.SqlInternals;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.vector.BatchBuilder;
import io.enginesql.vector.Rows;
import java.io.IOException;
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

  /** Copies all that the reader has left into the driver's memory. The caller closes the reader. */
  public static Dataset<Row> fromArrow(EngineSession session, ArrowReader reader)
      throws IOException {
    SessionState state = SqlInternals.state(session);
    VectorSchemaRoot root = reader.getVectorSchemaRoot();
    StructType columns = ArrowBatches.columns(reader.getVectorSchemaRoot().getSchema(), reader);
    BatchBuilder rows = new BatchBuilder(Types.fieldTypes(columns), 0);
    while (reader.loadNextBatch()) {
      rows.append(
          ArrowBatches.read(
              root, Rows.range(0, root.getRowCount()), columns, reader, state.settings()));
    }
    return SqlInternals.dataset(
        session, Frame.scan(state, new MemoryTable("Arrow rows", columns, rows.build())));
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
