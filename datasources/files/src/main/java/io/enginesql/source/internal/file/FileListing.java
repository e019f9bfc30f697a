package io.enginesql.source.internal.file;

import io.enginesql.connector.Options;
import io.enginesql.connector.TableRequest;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.fs.Globs;
import io.enginesql.source.internal.file.commit.CommittedView;
import io.enginesql.source.internal.file.error.FileErrors;
import io.enginesql.source.internal.file.schema.PartitionNames;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the data files under a table's paths, as the last commit left them. */
final class FileListing {
  private static final int ATTEMPTS = 50;

  private final TableRequest request;
  private final Options options;
  private final boolean recursive;
  private final @Nullable Pattern namePattern;
  private final long modifiedAfter;
  private final long modifiedBefore;

  FileListing(TableRequest request) {
    this.request = request;
    this.options = request.options();
    this.recursive = options.flag("recursiveFileLookup", false);
    String glob = options.get("pathGlobFilter");
    this.namePattern = glob == null ? null : Globs.compile(glob);
    this.modifiedAfter = instant("modifiedAfter", Long.MIN_VALUE);
    this.modifiedBefore = instant("modifiedBefore", Long.MAX_VALUE);
  }

  List<DataFile> list() {
    List<DataFile> files = new ArrayList<>();
    for (String path : request.paths()) {
      files.addAll(FileErrors.reading(path, () -> listSteadily(path)));
    }
    return files;
  }

  private List<DataFile> listSteadily(String path) throws IOException {
    FileSystem system = FileSystem.of(path, request.settings().values());
    for (int attempt = 1; ; attempt++) {
      CommittedView view = new CommittedView(system);
      try {
        List<DataFile> files = new ArrayList<>();
        for (FileStatus root : roots(view, path)) {
          walk(view, root, partitionOfRoot(system, root), files);
        }
        if (view.isSteady()) {
          return files;
        }
      } catch (NoSuchFileException | FileNotFoundException vanished) {
        if (attempt == ATTEMPTS) {
          throw vanished;
        }
      }
      if (attempt == ATTEMPTS) {
        throw new IOException("it was written to during each of " + ATTEMPTS + " listings");
      }
    }
  }

  private List<FileStatus> roots(CommittedView view, String path) throws IOException {
    // A name that exists is taken as it is, even if it has brackets or braces.
    Optional<FileStatus> literal = view.status(path);
    if (literal.isPresent() || request.declared()) {
      return literal.isPresent() ? List.of(literal.get()) : List.of();
    }
    List<FileStatus> matches = Globs.isGlob(path) ? view.glob(path) : List.of();
    if (matches.isEmpty()) {
      throw new AnalysisException(
          "PATH_NOT_FOUND", "There is no file or folder " + view.system().qualified(path) + ".");
    }
    return matches.stream().filter(match -> !CommittedView.isHidden(match.name())).toList();
  }

  private Map<String, @Nullable String> partitionOfRoot(FileSystem system, FileStatus root) {
    Map<String, @Nullable String> partition = new LinkedHashMap<>();
    String option = options.get("basePath");
    if (option != null && !recursive) {
      String base = FilePaths.child(system.absolute(option), "");
      String folder = root.isDirectory() ? root.path() + "/" : FilePaths.parent(root.path());
      if (!folder.startsWith(base)) {
        throw options.invalid("basePath", "a folder that holds " + root.path());
      }
      for (String name : folder.substring(base.length()).split("/")) {
        PartitionNames.addTo(partition, name);
      }
    }
    return partition;
  }

  private void walk(
      CommittedView view,
      FileStatus entry,
      Map<String, @Nullable String> partition,
      List<DataFile> files)
      throws IOException {
    if (!entry.isDirectory()) {
      if (accepts(entry)) {
        files.add(new DataFile(view.system(), entry, view.stagedAt(entry.path()), partition));
      }
      return;
    }
    for (FileStatus child : view.list(entry.path())) {
      if (CommittedView.isHidden(child.name())) {
        continue;
      }
      if (!child.isDirectory() || recursive) {
        if (child.isDirectory() || child.length() > 0) {
          walk(view, child, partition, files);
        }
      } else {
        Map<String, @Nullable String> deeper = new LinkedHashMap<>(partition);
        if (PartitionNames.addTo(deeper, child.name())) {
          walk(view, child, deeper, files);
        }
      }
    }
  }

  private boolean accepts(FileStatus file) {
    return (namePattern == null || namePattern.matcher(file.name()).matches())
        && file.modificationTime() > modifiedAfter
        && file.modificationTime() < modifiedBefore;
  }

  private long instant(String option, long fallback) {
    String text = options.get(option);
    if (text == null) {
      return fallback;
    }
    try {
      ZoneId zone = Settings.parseZone(options.text("timeZone", request.settings().zone().getId()));
      return LocalDateTime.parse(text.replace(' ', 'T')).atZone(zone).toInstant().toEpochMilli();
    } catch (DateTimeException e) {
      throw options.invalid(option, "a time such as 2025-06-01T13:00:00");
    }
  }
}
