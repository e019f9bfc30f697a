package io.enginesql.exec.internal.flow;

import io.enginesql.core.error.SqlException;
import io.enginesql.rdd.internal.memory.SpillFile;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Batches on disk. After the last is added, they can be read any number of times until the task
 * ends.
 */
public final class SpilledBatches implements Iterable<Batch> {
  private final SpillFile file;
  private final BatchCodec codec;
  private @Nullable DataOutputStream output;
  private long count;

  public SpilledBatches(List<DataType> types, TaskScope scope) {
    this.file = scope.task().newSpillFile();
    this.codec = new BatchCodec(types);
  }

  public static SpilledBatches write(
      List<DataType> types, Iterator<Batch> batches, TaskScope scope) {
    SpilledBatches spilled = new SpilledBatches(types, scope);
    batches.forEachRemaining(spilled::add);
    return spilled;
  }

  public void add(Batch batch) {
    try {
      output = output == null ? file.append() : output;
      codec.write(batch, output);
      count++;
    } catch (IOException e) {
      throw failure("write", e);
    }
  }

  @Override
  public Iterator<Batch> iterator() {
    try {
      if (output != null) {
        output.close();
        output = null;
      }
      DataInputStream input = file.read(0);
      long[] remaining = {count};
      return Batches.from(() -> next(input, remaining[0]-- > 0));
    } catch (IOException e) {
      throw failure("open", e);
    }
  }

  /** Frees the disk before the task ends. */
  public void delete() {
    file.close();
  }

  private @Nullable Batch next(DataInputStream input, boolean more) {
    try {
      if (more) {
        return codec.read(input);
      }
      input.close();
      return null;
    } catch (IOException e) {
      throw failure("read", e);
    }
  }

  private SqlException failure(String action, IOException cause) {
    return new SqlException(
        "SPILL_FAILED",
        "Cannot "
            + action
            + " the spill file "
            + file.path()
            + ": "
            + cause.getMessage()
            + ". Free some space, or set spark.local.dir.",
        cause);
  }
}
