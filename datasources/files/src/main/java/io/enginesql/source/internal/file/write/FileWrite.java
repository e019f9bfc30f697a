package io.enginesql.source.internal.file.write;

import io.enginesql.connector.Options;
import io.enginesql.connector.TableWrite;
import io.enginesql.connector.TaskWriter;
import io.enginesql.connector.WriteRequest;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.SaveMode;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.source.internal.file.commit.Commit;
import io.enginesql.source.internal.file.commit.CommittedView;
import io.enginesql.source.internal.file.error.FileErrors;
import io.enginesql.source.internal.file.schema.PartitionNames;
import io.enginesql.types.StructType;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The driver's side of a write to a folder or to a single file. */
public final class FileWrite implements TableWrite {
  private final WriteRequest request;
  private final FileSystem system;
  private final String target;
  private final boolean singleFile;
  private final boolean dynamic;
  private final PartitionLayout layout;
  private final FileEncoder encoder;
  private final Commit commit;
  private final FileTaskWriter.Plan plan;

  private FileWrite(WriteRequest request, String path, Function<StructType, FileEncoder> encoders)
      throws IOException {
    Options options = request.options();
    this.request = request;
    system = FileSystem.of(path, request.settings().values());
    target = system.absolute(path);
    singleFile = options.flag("singleFile", false);
    String mode = request.dynamicOverwrite() ? "dynamic" : "static";
    layout = PartitionLayout.of(request);
    dynamic =
        options
                .choice("partitionOverwriteMode", mode, List.of("static", "dynamic"))
                .equals("dynamic")
            && layout.columns().size() > request.staticPartition().size();
    long limit =
        options.number("maxRecordsPerFile", request.settings().get(Settings.MAX_RECORDS_PER_FILE));
    if (singleFile && (!layout.columns().isEmpty() || options.number("maxRecordsPerFile", 0) > 0)) {
      throw options.invalid("singleFile", "false with partitionBy or maxRecordsPerFile");
    }
    encoder = encoders.apply(layout.stored());
    commit = new Commit(system, target, singleFile);
    plan =
        new FileTaskWriter.Plan(
            system,
            target,
            commit.dataFolder(),
            encoder,
            layout,
            limit <= 0 || singleFile ? Long.MAX_VALUE : limit);
  }

  /**
   * @param encoders makes the encoder for the columns that the files store
   */
  public static Optional<TableWrite> begin(
      WriteRequest request, Function<StructType, FileEncoder> encoders) {
    String path = request.path() != null ? request.path() : request.options().get("path");
    if (path == null || path.isEmpty()) {
      throw new AnalysisException("PATH_NOT_SPECIFIED", "Say which path to write to.");
    }
    try {
      FileWrite write = new FileWrite(request, path, encoders);
      return write.checkTarget() ? Optional.of(write) : Optional.empty();
    } catch (IOException e) {
      throw FileErrors.whileWriting(path, e);
    }
  }

  /** Returns whether there is anything to do. */
  private boolean checkTarget() throws IOException {
    Optional<FileStatus> existing = system.status(target);
    if (existing.isEmpty() || request.mode() == SaveMode.Ignore) {
      return existing.isEmpty();
    }
    if (request.mode() == SaveMode.ErrorIfExists) {
      throw alreadyExists();
    }
    boolean keepsRows =
        request.mode() == SaveMode.Append || dynamic || !request.staticPartition().isEmpty();
    if (keepsRows && (singleFile || !existing.get().isDirectory())) {
      throw new AnalysisException(
          "PATH_ALREADY_EXISTS",
          "Rows can be added only to a folder of part files, not to "
              + target
              + " as a single file. Overwrite it, or write to a folder.");
    }
    List<String> present = keepsRows ? partitionColumnsIn(target) : null;
    if (present != null && !layout.hasColumns(present)) {
      throw new AnalysisException(
          "PARTITION_COLUMNS_MISMATCH",
          target
              + " is partitioned by "
              + present
              + ", but this write by "
              + layout.columns()
              + ". Use the same columns, or overwrite all of it.");
    }
    if (singleFile && existing.get().isDirectory()) {
      checkReplaceable();
    }
    return true;
  }

  /** A slip such as leaving out the file's name must not cost a folder of other things. */
  private void checkReplaceable() throws IOException {
    for (FileStatus entry : system.list(target)) {
      if (!entry.isHidden() && !entry.name().startsWith("part-") && !entry.name().contains("=")) {
        throw new AnalysisException(
            "PATH_ALREADY_EXISTS",
            target
                + " is a folder that holds "
                + entry.name()
                + ". With singleFile, the path must name the file itself.");
      }
    }
  }

  /** The partition columns on the way to the first data file, or null if there is none. */
  private @Nullable List<String> partitionColumnsIn(String folder) throws IOException {
    for (FileStatus entry : system.list(folder)) {
      Map<String, @Nullable String> partition = new HashMap<>();
      if (!entry.isDirectory() && !entry.isHidden()) {
        return new ArrayList<>();
      }
      if (!CommittedView.isHidden(entry.name()) && PartitionNames.addTo(partition, entry.name())) {
        List<String> deeper = partitionColumnsIn(entry.path());
        if (deeper != null) {
          deeper.addAll(0, partition.keySet());
          return deeper;
        }
      }
    }
    return null;
  }

  @Override
  public TaskWriter.Factory writers() {
    return plan;
  }

  @Override
  public boolean needsSingleTask() {
    return singleFile;
  }

  @Override
  public void commit(List<TaskWriter.Result> results) {
    Set<String> added = new LinkedHashSet<>();
    results.forEach(result -> added.addAll(((FileTaskWriter.Written) result).files()));
    boolean onlyIfNew =
        request.mode() == SaveMode.ErrorIfExists || request.mode() == SaveMode.Ignore;
    try {
      if (added.isEmpty() && needsEmptyFile()) {
        added.add(FileTaskWriter.writeEmptyFile(plan));
      }
      if (!singleFile) {
        commit.publishFolder(added, replaced(added), onlyIfNew);
      } else if (added.size() == 1) {
        commit.publishFile(added.iterator().next(), request.mode() != SaveMode.Overwrite);
      } else {
        throw new IllegalStateException("A single file was written by several tasks.");
      }
    } catch (FileAlreadyExistsException overtaken) {
      abort();
      if (request.mode() != SaveMode.Ignore) {
        throw onlyIfNew ? alreadyExists() : FileErrors.whileWriting(target, overtaken);
      }
    } catch (IOException e) {
      throw FileErrors.whileWriting(target, e);
    }
  }

  /** Without any file, a folder could not be read back as a table without rows. */
  private boolean needsEmptyFile() throws IOException {
    return singleFile
        || (encoder.describesColumns()
            && layout.columns().isEmpty()
            && (request.mode() == SaveMode.Overwrite || !system.exists(target)));
  }

  private Set<String> replaced(Set<String> added) {
    if (request.mode() != SaveMode.Overwrite) {
      return Set.of();
    }
    if (!dynamic) {
      return Set.of(layout.pattern(request.staticPartition()));
    }
    return added.stream()
        .map(file -> file.substring(0, file.lastIndexOf('/')))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  public void abort() {
    try {
      commit.abort();
    } catch (IOException e) {
      FileErrors.warn("A failed write to " + target + " left hidden files behind: " + e);
    }
  }

  private AnalysisException alreadyExists() {
    return new AnalysisException(
        "PATH_ALREADY_EXISTS",
        system.qualified(target) + " already exists. Set the mode to overwrite, append or ignore.");
  }
}
