package io.enginesql.rdd.internal.io;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.function.Function;
import io.enginesql.rdd.input.PortableDataStream;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.collect.Counted;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Lookahead;
import io.enginesql.rdd.internal.collect.Records;
import io.enginesql.rdd.internal.fs.Compression;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.node.StepNode;
import io.enginesql.rdd.internal.serial.RecordBlock;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads files. They are listed when the partitions are first needed, not when this is made. */
@SuppressWarnings("serial") // The lambdas are the engine's own, and the lists are the JDK's.
public final class FileNode<T> extends Node<T> {
  private static final long serialVersionUID = 1L;

  private final String label;
  private final transient Supplier<List<List<FileSlice>>> planner;
  private final SliceReader<T> reader;
  private List<List<FileSlice>> partitions = List.of();

  private interface SliceReader<T> extends Serializable {
    Iterator<T> read(FileSlice slice, Task task) throws IOException;
  }

  private FileNode(String label, Supplier<List<List<FileSlice>>> planner, SliceReader<T> reader) {
    super(List.of());
    this.label = label;
    this.planner = planner;
    this.reader = reader;
  }

  public static Node<String> lines(String paths, int minPartitions, Environment environment) {
    String delimiter = "spark.hadoop.textinputformat.record.delimiter";
    if (environment.settings().containsKey(delimiter)) {
      throw new EngineException("textFile does not support the setting " + delimiter + ".");
    }
    return new FileNode<>(
        "textFile " + paths,
        () -> InputPlans.split(InputPlans.list(paths, environment), minPartitions, 1),
        LineReader::new);
  }

  public static Node<Tuple2<String, PortableDataStream>> wholeFiles(
      String paths, int minPartitions, Environment environment) {
    return new FileNode<>(
        "files " + paths,
        () -> InputPlans.pack(InputPlans.list(paths, environment), minPartitions),
        (file, task) -> {
          PortableDataStream stream = new WholeFile(file);
          return Iterators.single(new Tuple2<>(stream.getPath(), stream));
        });
  }

  /** Reads the files that {@link #wholeFiles} found as UTF-8, decompressing them if need be. */
  public static Node<Tuple2<String, String>> asText(
      Node<Tuple2<String, PortableDataStream>> files) {
    return StepNode.map(
        files,
        "read text",
        false,
        (Function<Tuple2<String, PortableDataStream>, Tuple2<String, String>>)
            file -> {
              try (InputStream input = ((WholeFile) file._2()).file.open()) {
                return new Tuple2<>(
                    file._1(), new String(input.readAllBytes(), StandardCharsets.UTF_8));
              }
            });
  }

  public static Node<byte[]> records(
      String paths, int length, int minPartitions, Environment environment) {
    if (length < 1) {
      throw new IllegalArgumentException("The record length must be positive, not " + length + ".");
    }
    return new FileNode<>(
        "binaryRecords " + paths,
        () -> InputPlans.split(InputPlans.list(paths, environment), minPartitions, length),
        (slice, task) -> {
          long[] left = {slice.compression() == Compression.NONE ? slice.length() : Long.MAX_VALUE};
          return untilEnd(
              slice,
              task,
              input -> {
                byte[] record = left[0] <= 0 ? new byte[0] : input.readNBytes(length);
                left[0] -= length;
                if (record.length > 0 && record.length < length) {
                  throw new EOFException("its last record has only " + record.length + " bytes");
                }
                return record.length == 0 ? null : record;
              });
        });
  }

  public static <T> Node<T> objects(String paths, Environment environment) {
    return new FileNode<>(
        "objectFile " + paths,
        () -> InputPlans.list(paths, environment).stream().map(List::of).toList(),
        (file, task) ->
            Iterators.flatMap(
                untilEnd(file, task, new ObjectFiles.Reader<T>()),
                batch -> Counted.over(batch, task)));
  }

  /** Reads the files of a checkpoint, one per partition. */
  public static <T> Node<T> checkpoint(FileSystem fileSystem, String folder, int partitionCount) {
    List<List<FileSlice>> parts = new ArrayList<>();
    for (int i = 0; i < partitionCount; i++) {
      parts.add(
          List.of(
              new FileSlice(fileSystem, FilePaths.child(folder, FolderWriter.partName(i)), 0, 0)));
    }
    return new FileNode<>(
        "checkpoint",
        () -> parts,
        (file, task) ->
            Records.elements(
                untilEnd(
                    file,
                    task,
                    input -> input.readBoolean() ? RecordBlock.CODEC.read(input) : null),
                task));
  }

  /** Reads the next item of a file, or null at its end. */
  interface ItemReader<T> {
    @Nullable T next(DataInputStream input) throws IOException;
  }

  private static <T> Iterator<T> untilEnd(FileSlice slice, Task task, ItemReader<T> items)
      throws IOException {
    DataInputStream input = new DataInputStream(new BufferedInputStream(slice.open()));
    task.onCompletion(input);
    return new Lookahead<>() {
      @Override
      protected boolean advance() {
        task.checkCancelled();
        try {
          T item = items.next(input);
          if (item == null) {
            input.close();
          }
          return item != null && found(item);
        } catch (IOException e) {
          throw Iterators.rethrow(slice.unreadable(e));
        }
      }
    };
  }

  @Override
  protected int countPartitions() {
    partitions = planner.get();
    return partitions.size();
  }

  @Override
  protected Iterator<T> compute(int partition, Task task) {
    return Iterators.flatMap(
        Counted.over(partitions.get(partition), task), slice -> reader.read(slice, task));
  }

  @Override
  public List<String> preferredLocations(int partition) {
    return partitions.get(partition).stream()
        .findFirst()
        .map(slice -> slice.fileSystem().hosts(slice.path(), slice.start()))
        .orElse(List.of());
  }

  @Override
  public String label() {
    return label;
  }

  private static final class WholeFile extends PortableDataStream {
    private static final long serialVersionUID = 1L;

    private final FileSlice file;

    WholeFile(FileSlice file) {
      this.file = file;
    }

    @Override
    public String getPath() {
      return file.fileSystem().qualified(file.path());
    }

    @Override
    public DataInputStream open() {
      try {
        return new DataInputStream(
            new BufferedInputStream(file.fileSystem().open(file.path()).stream(0)));
      } catch (IOException e) {
        throw new UncheckedIOException(file.unreadable(e));
      }
    }
  }
}
