package io.enginesql.rdd.internal.collect;

import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.memory.SpillFile;
import io.enginesql.rdd.internal.serial.RecordBlock;
import io.enginesql.rdd.internal.serial.RecordEncoder;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Pairs spilled by a task: written, then read back once in the same order. */
final class PairFile<K, V> {
  private static final int BLOCK_BYTES = 16 << 10;

  private final Task task;
  private @Nullable RecordEncoder pending;
  private @Nullable SpillFile file;
  private @Nullable DataOutputStream output;
  private int blockCount;

  PairFile(Task task) {
    this.task = task;
  }

  void add(K key, V value) {
    if (pending == null) {
      pending = new RecordEncoder(task.environment().serializer());
    }
    pending.addPair(key, value);
    if (pending.size() >= BLOCK_BYTES) {
      write(pending.takeBlock());
    }
  }

  private void write(RecordBlock block) {
    task.checkCancelled();
    try {
      if (output == null) {
        file = task.newSpillFile();
        output = file.append();
      }
      RecordBlock.CODEC.write(block, output);
      blockCount++;
    } catch (IOException e) {
      throw task.environment().scratch().unusable(e);
    }
  }

  /** Flushes, and frees the buffers and the file handle. */
  void endWriting() {
    if (pending != null && pending.size() > 0) {
      write(pending.takeBlock());
    }
    pending = null;
    try {
      if (output != null) {
        output.close();
        output = null;
      }
    } catch (IOException e) {
      throw task.environment().scratch().unusable(e);
    }
  }

  /** The pairs. The file is deleted after its last block has been read. */
  Iterator<Tuple2<K, V>> readOnce() {
    SpillFile written = file;
    if (written == null) {
      return Collections.emptyIterator();
    }
    DataInputStream input = Iterators.call(written::read, 0L);
    Iterator<RecordBlock> blocks =
        new Counted<>(blockCount, task) {
          @Override
          protected RecordBlock get(int index) {
            RecordBlock block = Iterators.call(RecordBlock.CODEC::read, input);
            if (index == blockCount - 1) {
              written.close();
            }
            return block;
          }
        };
    return Records.pairs(blocks, task);
  }
}
