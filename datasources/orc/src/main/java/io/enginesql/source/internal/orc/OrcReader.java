package io.enginesql.source.internal.orc;

import io.enginesql.connector.SplitReader;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.Extent;
import io.enginesql.types.StructField;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.orc.Reader;
import org.apache.orc.RecordReader;
import org.apache.orc.TypeDescription;
import org.apache.orc.storage.ql.exec.vector.VectorizedRowBatch;
import org.jspecify.annotations.Nullable;

/** Reads some stripes of one file. */
final class OrcReader implements SplitReader {
  private final Reader file;
  private final Iterator<Extent> stripes;
  private final int[] positions;
  private final boolean[] included;
  private final List<OrcDecoder> decoders = new ArrayList<>();
  private final VectorizedRowBatch batch;
  private @Nullable RecordReader rows;

  /**
   * @param positions where the file has each field, or -1
   */
  OrcReader(
      Reader file,
      List<Extent> stripes,
      List<StructField> fields,
      int[] positions,
      int batchRows,
      SqlSettings settings) {
    this.file = file;
    this.stripes = stripes.iterator();
    this.positions = positions;
    TypeDescription root = file.getSchema();
    batch = root.createRowBatch(TypeDescription.RowBatchVersion.USE_DECIMAL64, batchRows);
    included = new boolean[root.getMaximumId() + 1];
    included[0] = true;
    OrcDecoder.Binder binder =
        new OrcDecoder.Binder(!file.writerUsedProlepticGregorian(), settings);
    for (int i = 0; i < positions.length; i++) {
      TypeDescription stored = positions[i] < 0 ? null : root.getChildren().get(positions[i]);
      if (stored != null) {
        Arrays.fill(included, stored.getId(), stored.getMaximumId() + 1, true);
      }
      decoders.add(binder.bind(fields.get(i).name(), stored, fields.get(i).dataType()));
    }
  }

  @Override
  public int advance() {
    try {
      while (rows == null || !rows.nextBatch(batch)) {
        closeRows();
        if (!stripes.hasNext()) {
          return -1;
        }
        Extent stripe = stripes.next();
        rows =
            file.rows(
                file.options()
                    .include(included)
                    .range(stripe.start(), stripe.end() - stripe.start()));
      }
      return batch.size;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (OutOfMemoryError e) {
      // The library believes the lengths of lists and strings.
      throw new SqlException(
          "FAILED_READ_FILE.BATCH_TOO_LARGE",
          "A stripe is damaged, or its rows do not fit in memory.",
          e);
    }
  }

  @Override
  public Vector read(int column, int @Nullable [] wanted, int count) {
    FlatVector whole =
        decoders.get(column).decode(batch.cols[Math.max(0, positions[column])], batch.size);
    return wanted == null ? whole : whole.select(wanted, count);
  }

  @Override
  public void close() {
    try (file) {
      closeRows();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void closeRows() throws IOException {
    if (rows != null) {
      rows.close();
      rows = null;
    }
  }
}
