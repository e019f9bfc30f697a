package io.enginesql.source.internal.file.commit;

import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.source.internal.file.error.FileErrors;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** One write's staging folder, and the rename that publishes it. */
public final class Commit {
  private static final int ATTEMPTS = 1000;

  private final FileSystem system;
  private final Recovery recovery;
  private final String target;
  private final String id = UUID.randomUUID().toString();
  private final String staging;

  /** Completes what earlier writers left undone. Nothing is created yet. */
  public Commit(FileSystem system, String target, boolean singleFile) throws IOException {
    this.system = system;
    this.recovery = new Recovery(system);
    this.target = target;
    recovery.prepare(target);
    // Inside a folder that exists, which may be a mount point or all that the user may write to.
    boolean inside = !singleFile && isFolder();
    this.staging = FilePaths.child(inside ? target : FilePaths.parent(target), StagingNames.of(id));
  }

  /** Where an old file waits while a folder takes its name, or an old folder while a file does. */
  static String setAside(String path) {
    String name = FilePaths.name(path);
    return FilePaths.parent(path)
        + StagingNames.OLD
        + UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
  }

  /** The folder that tasks write their files under. */
  public String dataFolder() {
    return staging + "/" + id + "/" + CommitRecord.DATA;
  }

  /**
   * Publishes the staged files in a folder.
   *
   * @param replaced see {@link CommitRecord}
   * @param onlyIfNew whether to fail with {@link FileAlreadyExistsException} if the target exists
   */
  public void publishFolder(Set<String> added, Set<String> replaced, boolean onlyIfNew)
      throws IOException {
    if (!isFolder()) {
      // Only the named files move: an attempt that was given up may still be writing others.
      String whole = staging + "/whole";
      CommitRecord.writeText(system, whole + "/" + CommitRecord.SUCCESS, id);
      for (String file : added) {
        system.rename(dataFolder() + "/" + file, whole + "/" + file);
      }
      try {
        checkStaged(whole, added);
        takeName(whole, onlyIfNew);
        return;
      } catch (IOException e) {
        if (onlyIfNew || !isFolder()) {
          throw e;
        }
      }
      // Another writer has made the folder meanwhile.
      system.delete(dataFolder());
      system.rename(whole, dataFolder());
    }
    if (onlyIfNew && system.exists(target)) {
      throw new FileAlreadyExistsException(target);
    }
    publishRecord(new CommitRecord(id, replaced, added));
  }

  /** Publishes one staged file under the target's name. */
  public void publishFile(String file, boolean onlyIfNew) throws IOException {
    String source = dataFolder() + "/" + file;
    if (onlyIfNew || isFolder()) {
      takeName(source, onlyIfNew);
    } else {
      system.replace(source, target);
      tidy();
    }
  }

  public void abort() throws IOException {
    if (system.exists(staging)) {
      recovery.discard(staging);
    }
  }

  private void publishRecord(CommitRecord record) throws IOException {
    CommitRecord.writeText(system, staging + "/" + id + "/" + CommitRecord.RECORD, record.text());
    CommitRecord.writeText(system, staging + "/" + id + "/" + CommitRecord.SUCCESS, id);
    checkStaged(dataFolder(), record.added());
    if (!record.replaced().isEmpty()) {
      recovery.completeBelow(target);
    }
    for (int attempt = 1; ; attempt++) {
      recovery.complete(target);
      try {
        system.rename(staging, FilePaths.child(target, CommitRecord.PENDING));
        break;
      } catch (IOException busy) {
        if (attempt == ATTEMPTS || !system.exists(staging)) {
          throw busy;
        }
      }
    }
    try {
      recovery.complete(target);
    } catch (IOException e) {
      FileErrors.warn(
          "The write to "
              + target
              + " is committed, but other engines will see it only after the"
              + " next write there has moved its files: "
              + e);
    }
  }

  private void takeName(String source, boolean onlyIfNew) throws IOException {
    Optional<FileStatus> old = system.status(target);
    boolean folder = system.status(source).filter(FileStatus::isDirectory).isPresent();
    if (!onlyIfNew && old.isPresent() && old.get().isDirectory() != folder) {
      system.rename(target, setAside(target));
    }
    try {
      system.rename(source, target);
    } catch (IOException e) {
      recovery.prepare(target);
      throw onlyIfNew && system.exists(target) ? new FileAlreadyExistsException(target) : e;
    }
    tidy();
  }

  private void tidy() {
    try {
      system.delete(staging);
      recovery.discard(setAside(target));
    } catch (IOException e) {
      FileErrors.warn("The write to " + target + " is done, but left hidden files behind: " + e);
    }
  }

  private void checkStaged(String folder, Set<String> added) throws IOException {
    for (String file : added) {
      if (!system.exists(folder + "/" + file)) {
        throw new IOException("the staged file " + file + " has been removed");
      }
    }
  }

  private boolean isFolder() throws IOException {
    return system.status(target).filter(FileStatus::isDirectory).isPresent();
  }
}
