package io.enginesql.cluster.internal.executor;

import io.enginesql.cluster.internal.link.Block;
import io.enginesql.cluster.internal.link.Isolation;
import io.enginesql.cluster.internal.wire.Blocks;
import io.enginesql.cluster.internal.wire.Question;
import io.enginesql.cluster.internal.wire.Report;
import io.enginesql.cluster.internal.wire.StageWork;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Lookahead;
import io.enginesql.rdd.internal.graph.Shuffle;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.serial.BlockCodec;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Turns what one task computes into blocks for Spark, and keeps count for its report. */
final class StageOutput {
  private final ExecutorEngine engine;
  private final SortedMap<Integer, Long> bytesByReducer = new TreeMap<>();
  private boolean isMapTask;

  StageOutput(ExecutorEngine engine) {
    this.engine = engine;
  }

  Iterator<Block> of(StageWork work, long stageKey, int partition, Task task) {
    if (work instanceof StageWork.MapSide<?> mapSide) {
      isMapTask = true;
      return new Routing<>(mapSide, stageKey, partition, task);
    }
    if (work instanceof StageWork.CacheFill<?, ?> fill) {
      return packed(fill, partition, task);
    }
    return Iterators.single(result((StageWork.Result<?, ?>) work, partition, task));
  }

  /** Empty if there is nothing to tell. */
  byte[] report(int jobId, List<Report.Update> accumulators) {
    if (!isMapTask && accumulators.isEmpty()) {
      return new byte[0];
    }
    int[] reducers = bytesByReducer.keySet().stream().mapToInt(Integer::intValue).toArray();
    long[] bytes = bytesByReducer.values().stream().mapToLong(Long::longValue).toArray();
    return engine.wire().write(new Report(jobId, reducers, bytes, accumulators), "Accumulator");
  }

  private <T, R> Block result(StageWork.Result<T, R> work, int partition, Task task) {
    try {
      R value = work.function().apply(work.node().iterator(partition, task), task);
      return new Block.Encoded(0, engine.wire().write(value, "Task result"));
    } catch (Exception e) {
      throw Iterators.rethrow(e);
    }
  }

  private static <T, B> Iterator<Block> packed(
      StageWork.CacheFill<T, B> fill, int partition, Task task) {
    BlockCodec<B> codec = fill.caching().codec();
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Iterator<B> blocks = fill.caching().pack(fill.node().uncached(partition, task), task);
    return Iterators.map(
        untilKilled(blocks, task),
        block -> new Kept<>(block, codec, loader, codec.sizeInBytes(block)));
  }

  /**
   * A function may end early when it is killed, and Spark must not cache that part as the whole.
   */
  private static <B> Iterator<B> untilKilled(Iterator<B> blocks, Task task) {
    return new Lookahead<>() {
      @Override
      protected boolean advance() {
        boolean more = blocks.hasNext() && found(blocks.next());
        task.checkCancelled();
        return more;
      }
    };
  }

  private record Kept<B>(B block, BlockCodec<B> codec, ClassLoader loader, long heapBytes)
      implements Block {
    @Override
    public @Nullable Object value(ClassLoader reader) {
      return reader == loader ? block : null;
    }

    @Override
    public byte[] bytes() {
      return Isolation.within(loader, () -> Blocks.encode(block, codec));
    }
  }

  private final class Routing<B> extends Lookahead<Block> {
    private final StageWork.MapSide<B> work;
    private final long stageKey;
    private final int partition;
    private final Task task;
    private final Iterator<Shuffle.Routed<B>> blocks;
    private final CRC32C checksum = new CRC32C();

    Routing(StageWork.MapSide<B> work, long stageKey, int partition, Task task) {
      this.work = work;
      this.stageKey = stageKey;
      this.partition = partition;
      this.task = task;
      this.blocks = work.node().iterator(partition, task);
    }

    @Override
    protected boolean advance() {
      task.checkCancelled();
      if (!blocks.hasNext()) {
        confirm();
        return false;
      }
      Shuffle.Routed<B> routed = blocks.next();
      int reducer = Objects.checkIndex(routed.reducer(), work.reducerCount());
      byte[] bytes = Blocks.encode(routed.block(), work.codec());
      // The reducer gets the block as it was written, which may be more than the map task held.
      long size = Math.max(bytes.length, work.codec().sizeInBytes(routed.block()));
      bytesByReducer.merge(reducer, size, Long::sum);
      if (work.byPosition()) {
        checksum.update(ByteBuffer.allocate(Integer.BYTES).putInt(reducer).array());
        checksum.update(bytes);
      }
      return found(new Block.Encoded(reducer, bytes));
    }

    private void confirm() {
      task.checkCancelled();
      Question<Boolean> question =
          new Question.ConfirmOutput(stageKey, partition, checksum.getValue());
      if (work.byPosition() && !engine.driver().ask(question)) {
        throw new EngineException(
            "A lost partition was computed again, but its rows came out differently. They are dealt"
                + " out by position, so some would be missed and others doubled. Run the job again,"
                + " or checkpoint the rows before they are repartitioned.");
      }
    }
  }
}
