package io.enginesql.rdd.internal.collect;

import io.enginesql.rdd.Partitioner;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.graph.Shuffle;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.rdd.internal.serial.RecordBlock;
import io.enginesql.rdd.internal.serial.RecordDecoder;
import io.enginesql.rdd.internal.serial.RecordEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns streams of elements into encoded blocks and back. */
public final class Records {
  private static final int BLOCK_BYTES = 128 << 10;
  private static final int SMALLEST_BLOCK_BYTES = 1 << 10;

  private Records() {}

  public static <T> Iterator<RecordBlock> encode(Iterator<T> elements, Task task) {
    RecordEncoder encoder = new RecordEncoder(task.environment().serializer());
    return new Buffering<>(elements) {
      @Override
      protected @Nullable Iterator<RecordBlock> accept(T element) {
        encoder.add(element);
        return encoder.size() < BLOCK_BYTES ? null : finish();
      }

      @Override
      protected Iterator<RecordBlock> finish() {
        return encoder.size() == 0
            ? Collections.emptyIterator()
            : Iterators.single(encoder.takeBlock());
      }
    };
  }

  /** Encodes pairs into blocks for the partitions that their keys belong to. */
  public static <K, V> Iterator<Shuffle.Routed<RecordBlock>> route(
      Iterator<Tuple2<K, V>> pairs, Partitioner partitioner, Task task) {
    RecordEncoder[] encoders = new RecordEncoder[partitioner.numPartitions()];
    long share = task.environment().memory().limit() / 64 / Math.max(1, encoders.length);
    long blockBytes = Math.max(SMALLEST_BLOCK_BYTES, Math.min(BLOCK_BYTES, share));
    Reservation buffers = task.reserve();
    return new Buffering<>(pairs) {
      @Override
      protected @Nullable Iterator<Shuffle.Routed<RecordBlock>> accept(Tuple2<K, V> pair) {
        int reducer = partitioner.getPartition(pair._1());
        if (reducer < 0 || reducer >= encoders.length) {
          throw outOfRange(partitioner, pair._1(), reducer);
        }
        RecordEncoder encoder = encoders[reducer];
        if (encoder == null) {
          buffers.forceGrow(2 * blockBytes);
          encoder = new RecordEncoder(task.environment().serializer());
          encoders[reducer] = encoder;
        }
        encoder.addPair(pair._1(), pair._2());
        return encoder.size() < blockBytes ? null : Iterators.single(take(reducer));
      }

      @Override
      protected Iterator<Shuffle.Routed<RecordBlock>> finish() {
        List<Shuffle.Routed<RecordBlock>> rest = new ArrayList<>();
        for (int reducer = 0; reducer < encoders.length; reducer++) {
          if (encoders[reducer] != null && encoders[reducer].size() > 0) {
            rest.add(take(reducer));
          }
          encoders[reducer] = null;
        }
        buffers.close();
        return rest.iterator();
      }

      private Shuffle.Routed<RecordBlock> take(int reducer) {
        return new Shuffle.Routed<>(reducer, encoders[reducer].takeBlock());
      }
    };
  }

  private static RuntimeException outOfRange(Partitioner partitioner, Object key, int partition) {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "%s put the key %s in partition %d, but has %d partitions.",
            partitioner.getClass().getName(),
            key,
            partition,
            partitioner.numPartitions()));
  }

  /** Reads what {@link #encode} wrote. */
  public static <T> Iterator<T> elements(Iterator<RecordBlock> blocks, Task task) {
    return Iterators.flatMap(
        blocks,
        block -> {
          RecordDecoder decoder = new RecordDecoder(block.bytes(), task.environment().serializer());
          return new Counted<T>(block.count(), task) {
            @Override
            protected T get(int index) {
              return decoder.read();
            }
          };
        });
  }

  /** Reads what {@link #route} wrote. */
  public static <K, V> Iterator<Tuple2<K, V>> pairs(Iterator<RecordBlock> blocks, Task task) {
    return Iterators.flatMap(
        blocks,
        block -> {
          RecordDecoder decoder = new RecordDecoder(block.bytes(), task.environment().serializer());
          return new Counted<Tuple2<K, V>>(block.count(), task) {
            @Override
            protected Tuple2<K, V> get(int index) {
              return decoder.readPair();
            }
          };
        });
  }
}
