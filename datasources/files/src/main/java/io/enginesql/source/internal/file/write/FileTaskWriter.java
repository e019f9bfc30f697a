package io.enginesql.source.internal.file.write;

import io.enginesql.connector.TaskWriter;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.memory.MemoryBudget;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.source.internal.file.error.FileErrors;
import io.enginesql.types.DataType;
import io.enginesql.types.internal.Types;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BatchBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.internal.BatchSize;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Writes one task's rows into the staging folder. Rows wait in memory by partition, so that input
 * in any order gives few files, and only a few of them are open at once. Where the memory budget
 * has no room, they go into their files early.
 */
final class FileTaskWriter implements TaskWriter {
  private static final long MOST_WAITING_BYTES =
      Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 64);
  private static final long MOST_ENCODED_BYTES = 2 * MOST_WAITING_BYTES;
  private static final long ALWAYS_GRANTED_BYTES = Math.min(4 << 20, MOST_WAITING_BYTES);
  private static final long BYTES_PER_WAITING_COLUMN = 128;
  private static final int MOST_OPEN_FILES = 64;
  private static final int BATCH_ROWS = 4096;

  private final Plan plan;
  private final String namePrefix;
  private final int[] storedPositions;
  private final List<DataType> storedTypes;
  private final Map<String, Partition> byFolder = new LinkedHashMap<>();
  private final Map<List<@Nullable Object>, Partition> byKey = new HashMap<>();

  /** The partitions with a file open, the least recently written first. */
  private final Set<Partition> open = new LinkedHashSet<>();

  private final List<String> files = new ArrayList<>();
  private final Reservation waitingMemory = reserve();
  private final Reservation encodedMemory = reserve();
  private long waitingBytes;
  private long rows;
  private boolean finished;

  record Plan(
      FileSystem system,
      String target,
      String folder,
      FileEncoder encoder,
      PartitionLayout layout,
      long rowsPerFile)
      implements TaskWriter.Factory {
    @Override
    public TaskWriter open(int partition) {
      return new FileTaskWriter(this, partition);
    }
  }

  /**
   * @param files relative to the target
   */
  record Written(List<String> files, long rows) implements TaskWriter.Result {}

  private final class Partition {
    final PartFiles output;
    @Nullable BatchBuilder waiting;
    long bytes;
    int[] picked = new int[8];
    int pickedCount;

    Partition(String folder) {
      output = new PartFiles(plan, () -> nextFile(folder));
    }
  }

  private FileTaskWriter(Plan plan, int partition) {
    this.plan = plan;
    // Each attempt has names of its own, so a retry never meets the files of the attempt before.
    this.namePrefix = "part-" + padded(partition, 5) + "-" + UUID.randomUUID() + "-c";
    this.storedPositions = plan.layout().storedPositions();
    this.storedTypes = Types.fieldTypes(plan.layout().stored());
  }

  /** Outside a task there is no budget to keep to. */
  private static Reservation reserve() {
    Task task = Task.current();
    return task != null ? task.reserve() : new MemoryBudget(Long.MAX_VALUE).reserve();
  }

  private static boolean fits(Reservation memory, long bytes, long most) {
    return bytes <= most && (memory.tryResize(bytes) || bytes <= ALWAYS_GRANTED_BYTES);
  }

  static String writeEmptyFile(Plan plan) throws IOException {
    try (FileTaskWriter writer = new FileTaskWriter(plan, 0)) {
      writer.partition("").output.open();
      writer.finish();
      return writer.files.get(0);
    }
  }

  @Override
  public void write(Batch batch) {
    rows += batch.size();
    try {
      if (plan.layout().keys().isEmpty()) {
        encode(partition(""), batch);
      } else if (batch.size() > 0) {
        distribute(batch);
      }
    } catch (IOException | InvalidPathException e) {
      throw FileErrors.whileWriting(plan.target(), e);
    }
  }

  private void distribute(Batch batch) throws IOException {
    Batch stored = batch.project(storedPositions);
    long rowBytes = BatchSize.rowBytes(stored);
    for (Partition partition : pickRows(batch)) {
      long bytes = rowBytes * partition.pickedCount;
      if (partition.waiting == null) {
        partition.waiting = new BatchBuilder(storedTypes, partition.pickedCount);
        bytes += BYTES_PER_WAITING_COLUMN * storedTypes.size();
      }
      partition.waiting.append(stored.select(partition.picked, partition.pickedCount));
      partition.bytes += bytes;
      waitingBytes += bytes;
      partition.pickedCount = 0;
      if (open.contains(partition) && partition.waiting.size() >= BATCH_ROWS) {
        drain(partition);
      }
    }
    if (!fits(waitingMemory, waitingBytes, MOST_WAITING_BYTES)) {
      long kept = waitingBytes / 2;
      List<Partition> largestFirst = new ArrayList<>(byFolder.values());
      largestFirst.sort(Comparator.comparingLong(partition -> -partition.bytes));
      for (int i = 0; waitingBytes > kept; i++) {
        drain(largestFirst.get(i));
      }
    }
  }

  private List<Partition> pickRows(Batch batch) {
    FlatVector[] keys =
        plan.layout().keys().stream()
            .map(key -> batch.column(key).flatten())
            .toArray(FlatVector[]::new);
    List<Partition> touched = new ArrayList<>();
    Partition partition = partitionOf(keys, 0);
    for (int row = 0; row < batch.size(); row++) {
      if (row > 0 && !sameAsPrevious(keys, row)) {
        partition = partitionOf(keys, row);
      }
      if (partition.pickedCount == 0) {
        touched.add(partition);
      } else if (partition.pickedCount == partition.picked.length) {
        partition.picked = Arrays.copyOf(partition.picked, 2 * partition.pickedCount);
      }
      partition.picked[partition.pickedCount++] = row;
    }
    return touched;
  }

  private static boolean sameAsPrevious(FlatVector[] keys, int row) {
    for (FlatVector key : keys) {
      if (key.compare(row, key, row - 1) != 0) {
        return false;
      }
    }
    return true;
  }

  private Partition partitionOf(FlatVector[] keys, int row) {
    PartitionLayout layout = plan.layout();
    List<@Nullable Object> key = new ArrayList<>(keys.length);
    for (int i = 0; i < keys.length; i++) {
      key.add(Values.get(layout.schema().apply(layout.keys().get(i)).dataType(), keys[i], row));
    }
    return byKey.computeIfAbsent(key, unseen -> partition(layout.folder(keys, row)));
  }

  private Partition partition(String folder) {
    return byFolder.computeIfAbsent(folder, Partition::new);
  }

  private void drain(Partition partition) throws IOException {
    if (partition.waiting != null) {
      Batch batch = partition.waiting.build();
      partition.waiting = null;
      waitingBytes -= partition.bytes;
      partition.bytes = 0;
      int step = BatchSize.rows(BatchSize.rowBytes(batch), BATCH_ROWS);
      for (int start = 0; start < batch.size(); start += step) {
        Cancellation.check();
        encode(partition, batch.slice(start, Math.min(step, batch.size() - start)));
      }
    }
  }

  private void encode(Partition partition, Batch batch) throws IOException {
    if (!open.remove(partition) && open.size() == MOST_OPEN_FILES) {
      Partition oldest = open.iterator().next();
      oldest.output.finish();
      open.remove(oldest);
    }
    open.add(partition);
    partition.output.write(batch);
    long total = 0;
    PartFiles fullest = partition.output;
    for (Partition other : open) {
      total += other.output.bufferedBytes();
      fullest = other.output.bufferedBytes() > fullest.bufferedBytes() ? other.output : fullest;
    }
    if (!fits(encodedMemory, total, MOST_ENCODED_BYTES)) {
      fullest.flush();
    }
  }

  private String nextFile(String folder) {
    String file = folder + namePrefix + padded(files.size(), 5) + plan.encoder().extension();
    files.add(file);
    return FilePaths.child(plan.folder(), file);
  }

  private static String padded(int number, int digits) {
    String text = Integer.toString(number);
    return "0".repeat(Math.max(0, digits - text.length())) + text;
  }

  @Override
  public Result finish() {
    try {
      for (Partition partition : byFolder.values()) {
        drain(partition);
        partition.output.finish();
        open.remove(partition);
      }
    } catch (IOException | InvalidPathException e) {
      throw FileErrors.whileWriting(plan.target(), e);
    }
    finished = true;
    return new Written(List.copyOf(files), rows);
  }

  @Override
  public void close() {
    waitingMemory.close();
    encodedMemory.close();
    if (finished) {
      return;
    }
    // The commit takes only the files of finished attempts, so a failure here loses nothing.
    for (Partition partition : byFolder.values()) {
      try {
        partition.output.release();
      } catch (IOException e) {
        FileErrors.warn("Cannot close a file of a failed write to " + plan.target() + ": " + e);
      }
    }
  }
}
