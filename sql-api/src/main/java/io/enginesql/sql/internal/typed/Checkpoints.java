package io.enginesql.sql.internal.typed;

import io.enginesql.connector.TableStatistics;
import io.enginesql.exec.FlowTable;
import io.enginesql.exec.flow.BatchCodec;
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

/**
 * Computes a query now, and gives one that reads the saved rows and knows nothing of their origin.
 */
public final class Checkpoints {
  private Checkpoints() {}

  /** Saves into the context's checkpoint folder. */
  public static Frame reliable(Frame frame) {
    SessionState session = frame.session();
    String folder = session.context().getCheckpointDir().orNull();
    if (folder == null) {
      throw new EngineException(
          "Checkpoint directory has not been set. Call sparkContext().setCheckpointDir first, or use localCheckpoint.");
    }
    return save(frame, rdd -> rdd.checkpoint());
  }

  public static Frame local(Frame frame, StorageLevel level) {
    return save(frame, rdd -> rdd.persist(level));
  }

  private static Frame save(Frame frame, Consumer<RDD<byte[]>> keep) {
    SessionState session = frame.session();
    BatchCodec codec = new BatchCodec(Types.fieldTypes(frame.schema()));
    return frame
        .run()
        .start(
            (execution, batches) -> {
              Node<byte[]> blocks =
                  StepNode.project(batches, "checkpoint", false, new BatchBytes(codec)::write);
              RDD<byte[]> saved =
                  Internals.wrap(
                      session.context(),
                      session.openExecutions().holdWhileUsed(blocks, execution::close));
              keep.accept(saved);
              long bytes = saved.map(block -> (long) block.length).fold(0L, Long::sum);
              return Frame.scan(
                      session,
                      new Saved(
                          Internals.node(saved), frame.schema(), new BatchBytes(codec), bytes))
                  .namedLike(frame);
            });
  }

  private record Saved(Node<byte[]> blocks, StructType schema, BatchBytes codec, long bytes)
      implements FlowTable {
    @Override
    public String name() {
      return "checkpoint";
    }

    @Override
    public TableStatistics statistics() {
      return new TableStatistics(bytes / Math.max(1, schema.defaultSize()), bytes);
    }

    @Override
    public Node<Batch> batches(List<Integer> columns, int batchRows) {
      int[] positions = columns.stream().mapToInt(Integer::intValue).toArray();
      BatchBytes reader = codec;
      return StepNode.project(
          blocks, "checkpointed rows", false, block -> reader.read(block).project(positions));
    }
  }
}
