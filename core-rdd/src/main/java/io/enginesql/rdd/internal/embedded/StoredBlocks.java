package io.enginesql.rdd.internal.embedded;

import static java.util.Objects.requireNonNull;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.rdd.internal.memory.ScratchSpace;
import io.enginesql.rdd.internal.memory.SpillFile;
import io.enginesql.rdd.internal.serial.BlockCodec;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The blocks that one task produced, in numbered lanes (one per reducer). Each is in memory or in
 * this object's spill file; any thread may spill them while others read.
 */
final class StoredBlocks<B> {
  private final BlockCodec<B> codec;
  private final boolean maySpill;
  private final ScratchSpace scratch;
  private final Footprint footprint;
  private final Map<Integer, List<Slot<B>>> lanes = new HashMap<>();
  private final List<Slot<B>> inMemory = new ArrayList<>();
  private long diskBytes;

  private static final class Slot<B> {
    final long size;
    volatile @Nullable B block;
    long position;

    Slot(B block, long size) {
      this.block = block;
      this.size = size;
    }
  }

  /** What must be given back. It does not refer to the blocks, so it does not keep them alive. */
  static final class Footprint implements AutoCloseable {
    private final Reservation memory;
    private @Nullable SpillFile file;
    private boolean closed;

    private Footprint(Reservation memory) {
      this.memory = memory;
    }

    private synchronized @Nullable SpillFile file(ScratchSpace scratch) {
      if (file == null && !closed) {
        file = scratch.newSpillFile();
      }
      return file;
    }

    @Override
    public synchronized void close() {
      closed = true;
      memory.close();
      if (file != null) {
        file.close();
        file = null;
      }
    }
  }

  StoredBlocks(BlockCodec<B> codec, boolean maySpill, Environment environment) {
    this.codec = codec;
    this.maySpill = maySpill;
    this.scratch = environment.scratch();
    this.footprint = new Footprint(environment.memory().reserve());
  }

  Footprint footprint() {
    return footprint;
  }

  boolean maySpill() {
    return maySpill;
  }

  /** Adds a block before the commit. False means that it is held without room in the budget. */
  boolean add(int lane, B block, BlockTable table) {
    Slot<B> slot = new Slot<>(block, codec.sizeInBytes(block));
    lanes.computeIfAbsent(lane, key -> new ArrayList<>()).add(slot);
    inMemory.add(slot);
    return table.tryReserve(footprint.memory, slot.size);
  }

  /** Returns whether any block moved. */
  synchronized boolean spill() {
    SpillFile file = inMemory.isEmpty() ? null : footprint.file(scratch);
    if (file == null) {
      return false;
    }
    try {
      write(file);
    } catch (IOException e) {
      if (footprint.file(scratch) == null) {
        return false; // Released meanwhile, so nobody needs these blocks.
      }
      throw scratch.unusable(e);
    }
    inMemory.forEach(slot -> slot.block = null);
    inMemory.clear();
    footprint.memory.close();
    return true;
  }

  synchronized long memoryBytes() {
    return inMemory.stream().mapToLong(slot -> slot.size).sum();
  }

  synchronized long diskBytes() {
    return diskBytes;
  }

  private void write(SpillFile file) throws IOException {
    long position = file.length();
    try (DataOutputStream output = file.append()) {
      for (Slot<B> slot : inMemory) {
        // A stream counts its bytes in an int, so each block gets its own.
        DataOutputStream counted = new DataOutputStream(output);
        codec.write(requireNonNull(slot.block), counted);
        slot.position = position;
        position += counted.size();
      }
    }
    diskBytes = position;
  }

  /** Adds each lane's size to its total. */
  void addSizes(long[] totals) {
    lanes.forEach((lane, slots) -> slots.forEach(slot -> totals[lane] += slot.size));
  }

  long totalSize() {
    return lanes.values().stream().flatMap(List::stream).mapToLong(slot -> slot.size).sum();
  }

  Iterator<B> read(int lane, Task task) {
    return Iterators.map(
        lanes.getOrDefault(lane, List.of()).iterator(),
        slot -> {
          task.checkCancelled();
          B block = slot.block;
          return block != null ? block : load(slot);
        });
  }

  private B load(Slot<B> slot) {
    SpillFile file = footprint.file(scratch);
    if (file == null) {
      throw new EngineException("Stored blocks were released while a task was reading them.");
    }
    try (DataInputStream input = file.read(slot.position)) {
      return codec.read(input);
    } catch (IOException e) {
      throw scratch.unusable(e);
    }
  }
}
