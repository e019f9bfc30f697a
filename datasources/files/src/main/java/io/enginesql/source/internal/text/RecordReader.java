package io.enginesql.source.internal.text;

import io.enginesql.connector.BatchSplitReader;
import io.enginesql.function.internal.format.ParseMode;
import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.source.internal.file.error.FileErrors;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import io.enginesql.vector.internal.BatchSize;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Collects the records of a text into batches, and deals with the malformed ones. */
public abstract class RecordReader extends BatchSplitReader {
  protected final TextWindow window;
  protected final RecordPolicy policy;

  private long faults;
  private String firstFault = "";

  protected RecordReader(TextWindow window, RecordPolicy policy) {
    this.window = window;
    this.policy = policy;
  }

  /** Appends the rows of the next record, and returns false at the end. */
  protected abstract boolean readRecord(StructBuilder rows) throws IOException;

  /**
   * Deals with the last row, which has nulls where its record did not fit.
   *
   * @param offset where the record starts in the text
   */
  protected final void malformed(StructBuilder rows, String fault, long offset, Bytes record)
      throws IOException {
    if (policy.mode() == ParseMode.FAILFAST) {
      throw ParseMode.failure(
          window.text().place(offset)
              + ", "
              + fault
              + ". "
              + (policy.inferred()
                  ? "Give a schema, set samplingRatio to 1 to infer from all rows, or set"
                  : "Set")
              + " the option mode to PERMISSIVE or DROPMALFORMED to read on.");
    }
    if (policy.mode() == ParseMode.DROPMALFORMED) {
      rows.removeLast();
    } else {
      ParseMode.keepText(rows, policy.corrupt(), record.data(), record.start(), record.end());
    }
    count(fault, offset);
  }

  /** Counts a row that is not all that its record held. */
  protected final void count(String fault, long offset) throws IOException {
    if (faults++ == 0) {
      firstFault = window.text().place(offset) + ", " + fault;
    }
  }

  @Override
  protected final @Nullable Batch nextBatch() {
    int wanted = policy.scan().batchRows();
    // A small file should not pay for full batches.
    int expected = (int) Math.min(wanted, window.text().file().length() / 16 + 1);
    StructBuilder rows = (StructBuilder) VectorBuilder.of(policy.row(), expected);
    try {
      long end = window.offset(window.position()) + BatchSize.MOST_BYTES;
      boolean more = true;
      while (more && rows.size() < wanted) {
        if (window.offset(window.position()) > end) {
          if (rows.size() > 0) {
            break;
          }
          // Comments or dropped records can go on for long.
          Cancellation.check();
        }
        more = readRecord(rows);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Vector[] columns = new Vector[policy.scan().columns().size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = rows.field(i).build();
    }
    return rows.size() == 0 ? null : new Batch(columns, rows.size());
  }

  @Override
  public final void close() {
    if (faults > 0) {
      FileErrors.warn(
          faults
              + (faults == 1 ? " malformed record was " : " malformed records were ")
              + (policy.mode() == ParseMode.DROPMALFORMED ? "dropped" : "read with nulls")
              + ". The first: "
              + firstFault
              + ".");
      faults = 0;
    }
    try {
      window.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
