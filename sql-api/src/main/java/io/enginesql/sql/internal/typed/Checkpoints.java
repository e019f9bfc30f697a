package io.enginesql.sql.internal.typed;

import static java.util.Objects.requireNonNull;

import io.enginesql.connector.TableStatistics;
import io.enginesql.exec.internal.FlowTable;
import io.enginesql.exec.internal.flow.BatchCodec;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.RDD;
import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.node.StepNode;
import io.enginesql.rdd.storage.StorageLevel;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.vector.Batch;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives a query that reads a saved copy of another's rows, and knows nothing of their origin. The
 * copy is made at once if that is eager, and otherwise by the first query that reads it.
 */
public final class Checkpoints {
  private Checkpoints() {}

  /** Saves into the context's checkpoint folder. */
  public static Frame reliable(Frame frame, boolean eager) {
    if (!frame.session().context().getCheckpointDir().isPresent()) {
      throw new EngineException(
          "Checkpoint directory has not been set. Call sparkContext().setCheckpointDir first, or"
              + " use localCheckpoint.");
    }
    return scan(frame, eager, () -> save(frame, "checkpoint", RDD::checkpoint));
  }

  public static Frame local(Frame frame, boolean eager, StorageLevel level) {
    return scan(frame, eager, () -> save(frame, "localCheckpoint", rdd -> rdd.persist(level)));
  }

  private static Frame scan(Frame frame, boolean eager, Supplier<Saved> save) {
    Checkpoint table = new Checkpoint(frame.schema(), save);
    if (eager) {
      table.saved();
    }
    return Frame.scan(frame.session(), table).namedLike(frame);
  }

  private static Saved save(Frame frame, String action, Consumer<RDD<byte[]>> keep) {
    SessionState session = frame.session();
    BatchBytes codec = new BatchBytes(new BatchCodec(Types.fieldTypes(frame.schema())));
    return frame
        .run(action)
        .start(
            (execution, batches) -> {
              Node<byte[]> blocks = StepNode.project(batches, "checkpoint", false, codec::write);
              RDD<byte[]> saved =
                  Internals.wrap(
                      session.context(),
                      session.openExecutions().holdWhileUsed(blocks, execution::close));
              keep.accept(saved);
              long bytes = saved.map(block -> (long) block.length).fold(0L, Long::sum);
              return new Saved(Internals.node(saved), codec, bytes);
            });
  }

  private record Saved(Node<byte[]> blocks, BatchBytes codec, long bytes) {}

  /** Only the driver uses it. */
  private static final class Checkpoint implements FlowTable {
    private static final long serialVersionUID = 1;

    private final StructType schema;

    /** Dropped once it has run, and with it the original query. */
    private transient @Nullable Supplier<Saved> save;

    private transient volatile @Nullable Saved saved;

    Checkpoint(StructType schema, Supplier<Saved> save) {
      this.schema = schema;
      this.save = save;
    }

    synchronized Saved saved() {
      if (save != null) {
        saved = save.get();
        save = null;
      }
      return requireNonNull(saved);
    }

    @Override
    public String name() {
      return "checkpoint";
    }

    @Override
    public StructType schema() {
      return schema;
    }

    @Override
    public TableStatistics statistics() {
      Saved known = saved;
      long rowBytes = Math.max(1, schema.defaultSize());
      long bytes = known == null ? RddTable.GUESSED_ROWS * rowBytes : known.bytes;
      return new TableStatistics(bytes / rowBytes, bytes);
    }

    @Override
    public Node<Batch> batches(List<Integer> columns, int batchRows) {
      int[] positions = columns.stream().mapToInt(Integer::intValue).toArray();
      BatchBytes codec = saved().codec;
      return StepNode.project(
          saved().blocks,
          "checkpointed rows",
          false,
          block -> codec.read(block).project(positions));
    }
  }
}
