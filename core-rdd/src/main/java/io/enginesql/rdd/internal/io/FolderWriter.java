package io.enginesql.rdd.internal.io;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.collect.Records;
import io.enginesql.rdd.internal.fs.Compression;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.serial.RecordBlock;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/**
 * Saves a node as a new folder of part files, whole or not at all: staged beside it, then renamed.
 */
@SuppressWarnings("serial") // The lambdas are the engine's own.
public final class FolderWriter {
  private static final int BUFFER_BYTES = 64 << 10;

  private FolderWriter() {}

  /** Writes one partition's elements to its file. */
  @FunctionalInterface
  public interface Format extends Serializable {
    void write(Iterator<?> elements, OutputStream output, Task task) throws IOException;
  }

  public static void writeLines(Iterator<?> elements, OutputStream output, Task task)
      throws IOException {
    while (elements.hasNext()) {
      task.checkCancelled();
      output.write(String.valueOf(elements.next()).getBytes(StandardCharsets.UTF_8));
      output.write('\n');
    }
  }

  /** The format of checkpoints. The end is marked, so that a file cut short is noticed. */
  public static void writeBlocks(Iterator<?> elements, OutputStream target, Task task)
      throws IOException {
    DataOutputStream output = new DataOutputStream(target);
    for (Iterator<RecordBlock> blocks = Records.encode(elements, task); blocks.hasNext(); ) {
      output.writeBoolean(true);
      RecordBlock.CODEC.write(blocks.next(), output);
    }
    output.writeBoolean(false);
  }

  static String partName(int partition) {
    return String.format(Locale.ROOT, "part-%05d", partition);
  }

  public static void save(
      Backend backend, Node<?> node, String path, Compression compression, Format format) {
    FileSystem files = backend.environment().fileSystem(path);
    String target = files.absolute(path);
    String staging = FilePaths.parent(target) + ".staging-" + UUID.randomUUID();
    try {
      if (files.exists(target)) {
        throw new EngineException(
            "The output folder " + files.qualified(target) + " already exists.");
      }
      Closeable cleanUp = () -> files.delete(staging);
      try (cleanUp) {
        List<String> attempts =
            backend.runJob(
                node,
                (elements, task) -> writePart(files, staging, compression, format, elements, task));
        String complete = FilePaths.child(staging, "complete");
        for (int i = 0; i < attempts.size(); i++) {
          files.rename(
              attempts.get(i), FilePaths.child(complete, partName(i) + compression.extension()));
        }
        files.create(FilePaths.child(complete, "_SUCCESS")).close();
        files.rename(complete, target);
      }
    } catch (IOException e) {
      throw new EngineException("Cannot save to " + path + ": " + e, e);
    }
  }

  /** Each attempt has a file of its own, and only the driver decides which ones count. */
  private static String writePart(
      FileSystem files,
      String staging,
      Compression compression,
      Format format,
      Iterator<?> elements,
      Task task)
      throws IOException {
    task.checkCancelled();
    String path = FilePaths.child(staging, "attempt-" + task.taskAttemptId());
    try (OutputStream file = files.create(path);
        OutputStream output = new BufferedOutputStream(compression.compress(file), BUFFER_BYTES)) {
      format.write(elements, output, task);
    }
    return path;
  }
}
