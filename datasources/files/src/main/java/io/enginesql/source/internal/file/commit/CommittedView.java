package io.enginesql.source.internal.file.commit;

import static java.util.Objects.requireNonNull;

import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.fs.FileTree;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.fs.Globs;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Lists folders as they will be once their pending commits are complete. It writes nothing. */
public final class CommittedView implements FileTree {
  private final FileSystem system;
  private final Map<String, State> seen = new HashMap<>();
  private final Map<String, String> staged = new HashMap<>();

  /** Every commit changes one of these two, so equal states mean that none came between. */
  private record State(@Nullable CommitRecord pending, String lastCommit) {}

  public CommittedView(FileSystem system) {
    this.system = system;
  }

  /** Whether readers pass over a name. A partition column may start with an underscore. */
  public static boolean isHidden(String name) {
    return name.startsWith(".")
        || (name.startsWith("_") && name.indexOf('=') < 0)
        || name.endsWith("._COPYING_");
  }

  public FileSystem system() {
    return system;
  }

  @Override
  public String absolute(String path) {
    return system.absolute(path);
  }

  /** A file or folder by its absolute path. While it is being replaced, that is the old one. */
  @Override
  public Optional<FileStatus> status(String given) throws IOException {
    String path = withoutSlash(given);
    Optional<FileStatus> found = system.status(path);
    if (found.isPresent()) {
      return found;
    }
    String parent = withoutSlash(FilePaths.parent(path));
    if (FilePaths.name(path).contains("=") && governor(parent) != null) {
      return list(parent).stream().filter(entry -> entry.path().equals(path)).findAny();
    }
    found = system.status(Commit.setAside(path));
    if (found.isPresent() && !found.get().isDirectory()) {
      staged.put(path, found.get().path());
      return Optional.of(renamed(found.get(), path));
    }
    return found.isPresent() ? found : system.status(path);
  }

  public List<FileStatus> glob(String pattern) throws IOException {
    return Globs.expand(this, pattern);
  }

  @Override
  public List<FileStatus> list(String path) throws IOException {
    String folder = withoutSlash(path);
    String home = governor(folder);
    if (home == null) {
      return visible(folder);
    }
    CommitRecord record = requireNonNull(state(home).pending());
    String prefix = folder.equals(home) ? "" : folder.substring(home.length() + 1) + "/";
    Map<String, FileStatus> entries = new TreeMap<>();
    for (FileStatus entry : system.exists(folder) ? visible(folder) : List.<FileStatus>of()) {
      if (entry.isDirectory() || !record.removes(prefix + entry.name())) {
        entries.put(entry.name(), entry);
      }
    }
    for (String file : record.added()) {
      if (file.startsWith(prefix)) {
        String[] names = file.substring(prefix.length()).split("/");
        String child = FilePaths.child(folder, names[0]);
        entries.put(
            names[0],
            names.length > 1
                ? new FileStatus(child, true, 0, 0)
                : locate(record.stagedAt(home, file), child));
      }
    }
    return List.copyOf(entries.values());
  }

  /** Where a listed file lay, if not at its path. */
  public @Nullable String stagedAt(String path) {
    return staged.get(path);
  }

  /** Whether no commit began or ended in the folders since they were listed. */
  public boolean isSteady() throws IOException {
    for (Map.Entry<String, State> entry : seen.entrySet()) {
      if (!readState(entry.getKey()).equals(entry.getValue())) {
        return false;
      }
    }
    return true;
  }

  /** Keeps globs out of staging folders. */
  private List<FileStatus> visible(String folder) throws IOException {
    List<FileStatus> entries = new ArrayList<>();
    for (FileStatus entry : system.list(folder)) {
      if (!StagingNames.isReserved(entry.name())) {
        entries.add(entry);
      }
    }
    return entries;
  }

  private FileStatus locate(String waiting, String path) throws IOException {
    Optional<FileStatus> found = system.status(waiting);
    if (found.isEmpty()) {
      return system.status(path).orElseThrow(() -> new NoSuchFileException(path));
    }
    staged.put(path, waiting);
    return renamed(found.get(), path);
  }

  private static FileStatus renamed(FileStatus file, String path) {
    return new FileStatus(path, false, file.length(), file.modificationTime());
  }

  /** The folder whose pending commit covers this one: itself, or the table it is a partition of. */
  private @Nullable String governor(String folder) throws IOException {
    if (state(folder).pending() != null) {
      return folder;
    }
    String parent = withoutSlash(FilePaths.parent(folder));
    return FilePaths.name(folder).contains("=")
            || seen.containsKey(parent) && !parent.equals(folder)
        ? governor(parent)
        : null;
  }

  private State state(String folder) throws IOException {
    State state = seen.get(folder);
    if (state == null) {
      state = readState(folder);
      seen.put(folder, state);
    }
    return state;
  }

  private State readState(String folder) throws IOException {
    CommitRecord pending = CommitRecord.pendingIn(system, folder);
    String marker = FilePaths.child(folder, CommitRecord.SUCCESS);
    try {
      return new State(pending, pending != null ? "" : CommitRecord.readText(system, marker));
    } catch (NoSuchFileException | FileNotFoundException none) {
      return new State(null, "");
    }
  }

  private static String withoutSlash(String path) {
    return path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
  }
}
