package io.enginesql.cluster.internal.spark;

import io.enginesql.cluster.internal.link.Block;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.IntFunction;
import org.apache.spark.HashPartitioner;
import org.apache.spark.ShuffleDependency;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.RDD;
import org.apache.spark.rdd.ShuffledRDD;
import scala.Product2;
import scala.Tuple2;

/** A shuffle whose records are whole blocks, keyed by their reducers. Spark compresses them. */
final class BlockShuffle {
  private BlockShuffle() {}

  static ShuffleDependency<?, ?, ?> of(StageRdd maps, int reducers) {
    RDD<Tuple2<Integer, byte[]>> pairs =
        JavaRDD.fromRDD(maps, Scala.tag(Block.class))
            .mapToPair(block -> new Tuple2<>(block.reducer(), block.bytes()))
            .rdd();
    ShuffledRDD<Integer, byte[], byte[]> shuffled =
        new ShuffledRDD<>(
            pairs,
            new HashPartitioner(reducers),
            Scala.tag(Integer.class),
            Scala.tag(byte[].class),
            Scala.tag(byte[].class));
    shuffled.setSerializer(new BlockSerializer());
    return (ShuffleDependency<?, ?, ?>) shuffled.dependencies().head();
  }

  /** Spark mixes the blocks of the maps that one reader covers, so each map has its own. */
  @SuppressWarnings("deprecation") // Earlier releases of Spark 4 have no other way to the manager.
  static Iterator<byte[]> read(
      ShuffleDependency<?, ?, ?> shuffle, int reducer, int firstMap, int endMap, TaskContext task) {
    return new InMapOrder(
        firstMap,
        endMap,
        map ->
            SparkEnv.get()
                .shuffleManager()
                .<Object, byte[]>getReader(
                    shuffle.shuffleHandle(),
                    map,
                    map + 1,
                    reducer,
                    reducer + 1,
                    task,
                    task.taskMetrics().createTempShuffleReadMetrics())
                .read());
  }

  private static final class InMapOrder implements Iterator<byte[]> {
    /** A reader starts to fetch when it is opened, which hides the time of a round trip. */
    private static final int OPEN_READERS = 4;

    private final int endMap;
    private final IntFunction<scala.collection.Iterator<Product2<Object, byte[]>>> opener;
    private final Deque<scala.collection.Iterator<Product2<Object, byte[]>>> readers =
        new ArrayDeque<>();
    private int nextMap;

    InMapOrder(
        int firstMap,
        int endMap,
        IntFunction<scala.collection.Iterator<Product2<Object, byte[]>>> opener) {
      this.nextMap = firstMap;
      this.endMap = endMap;
      this.opener = opener;
    }

    @Override
    public boolean hasNext() {
      while (true) {
        while (readers.size() < OPEN_READERS && nextMap < endMap) {
          readers.add(opener.apply(nextMap++));
        }
        if (readers.isEmpty() || readers.element().hasNext()) {
          return !readers.isEmpty();
        }
        readers.remove();
      }
    }

    @Override
    public byte[] next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return readers.element().next()._2();
    }
  }
}
