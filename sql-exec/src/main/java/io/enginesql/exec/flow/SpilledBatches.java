package io.enginesql.exec.flow;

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

/** Batches on disk, which can be read any number of times until the task ends. */
public final class SpilledBatches implements Iterable<Batch> {
  private final SpillFile file;
  private final BatchCodec codec;

  private SpilledBatches(SpillFile file, BatchCodec codec) {
    this.file = file;
    this.codec = codec;
  }

  public static SpilledBatches write(
      List<DataType> types, Iterator<Batch> batches, TaskScope scope) {
    SpilledBatches spilled = new SpilledBatches(scope.task().newSpillFile(), new BatchCodec(types));
    try (DataOutputStream output = spilled.file.append()) {
      while (batches.hasNext()) {
        output.writeBoolean(true);
        spilled.codec.write(batches.next(), output);
      }
      output.writeBoolean(false);
    } catch (IOException e) {
      throw spilled.failure("write", e);
    }
    return spilled;
  }

  @Override
  public Iterator<Batch> iterator() {
    try {
      DataInputStream input = file.read(0);
      return Batches.from(() -> next(input));
    } catch (IOException e) {
      throw failure("open", e);
    }
  }

  private @Nullable Batch next(DataInputStream input) {
    try {
      if (input.readBoolean()) {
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
