package io.enginesql.rdd.internal.node;

import io.enginesql.rdd.internal.collect.Counted;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Lookahead;
import io.enginesql.rdd.internal.collect.Records;
import io.enginesql.rdd.internal.graph.Caching;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.serial.BlockCodec;
import io.enginesql.rdd.internal.serial.DataSerializer;
import io.enginesql.rdd.internal.serial.RecordBlock;
import io.enginesql.rdd.internal.serial.RecordDecoder;
import io.enginesql.rdd.internal.serial.RecordEncoder;
import io.enginesql.rdd.internal.serial.SizeEstimator;
import io.enginesql.rdd.storage.StorageLevel;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The forms in which persisted elements are kept. */
public final class Cachings {
  private Cachings() {}

  public static <T> Caching<T, ?> of(StorageLevel level, DataSerializer serializer) {
    return level.deserialized() && level.useMemory()
        ? new AsObjects<>(level.useDisk(), level.replication(), serializer)
        : new Encoded<>(level.useMemory(), level.useDisk(), level.replication());
  }

  private record Encoded<T>(boolean useMemory, boolean useDisk, int replicas)
      implements Caching<T, RecordBlock> {
    @Override
    public BlockCodec<RecordBlock> codec() {
      return RecordBlock.CODEC;
    }

    @Override
    public Iterator<RecordBlock> pack(Iterator<T> elements, Task task) {
      return Records.encode(elements, task);
    }

    @Override
    public Iterator<T> unpack(Iterator<RecordBlock> blocks, Task task) {
      return Records.elements(blocks, task);
    }
  }

  /** The objects themselves, which are only serialized if they have to go to disk. */
  private record AsObjects<T>(boolean useDisk, int replicas, DataSerializer serializer)
      implements Caching<T, List<T>>, BlockCodec<List<T>> {
    private static final int LONGEST_BLOCK = 4096;
    private static final long BLOCK_BYTES = 256 << 10;

    @Override
    public boolean useMemory() {
      return true;
    }

    @Override
    public BlockCodec<List<T>> codec() {
      return this;
    }

    @Override
    public Iterator<List<T>> pack(Iterator<T> elements, Task task) {
      return new Lookahead<>() {
        @Override
        protected boolean advance() {
          List<T> block = new ArrayList<>();
          long length = 1;
          while (block.size() < length && elements.hasNext()) {
            T element = elements.next();
            if (block.isEmpty()) {
              length = Math.min(LONGEST_BLOCK, BLOCK_BYTES / (1 + SizeEstimator.estimate(element)));
            }
            block.add(element);
          }
          return !block.isEmpty() && found(block);
        }
      };
    }

    @Override
    public Iterator<T> unpack(Iterator<List<T>> blocks, Task task) {
      return Iterators.flatMap(blocks, block -> Counted.over(block, task));
    }

    @Override
    public long sizeInBytes(List<T> block) {
      return SizeEstimator.estimate(block);
    }

    @Override
    public void write(List<T> block, DataOutput output) throws IOException {
      RecordEncoder encoder = new RecordEncoder(serializer);
      block.forEach(encoder::add);
      RecordBlock.CODEC.write(encoder.takeBlock(), output);
    }

    @Override
    public List<T> read(DataInput input) throws IOException {
      RecordBlock encoded = RecordBlock.CODEC.read(input);
      RecordDecoder decoder = new RecordDecoder(encoded.bytes(), serializer);
      List<T> block = new ArrayList<>(encoded.count());
      for (int i = 0; i < encoded.count(); i++) {
        block.add(decoder.read());
      }
      return block;
    }
  }
}
