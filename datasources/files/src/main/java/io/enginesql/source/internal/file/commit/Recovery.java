package io.enginesql.source.internal.file.commit;

import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.fs.FilePaths;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * Completes commits and clears away what dead writers left. Every step may be repeated, and may run
 * in several processes at once.
 */
final class Recovery {
  private final FileSystem system;

  Recovery(FileSystem system) {
    this.system = system;
  }

  /** Brings a target and its surroundings to rest before a write. */
  void prepare(String target) throws IOException {
    String aside = Commit.setAside(target);
    if (system.exists(aside) && system.exists(target)) {
      discard(aside);
    } else if (system.exists(aside)) {
      system.rename(aside, target);
    }
    for (String folder = target; FilePaths.name(folder).contains("="); ) {
      folder = system.absolute(FilePaths.parent(folder));
      complete(folder);
    }
    if (system.status(target).filter(FileStatus::isDirectory).isPresent()) {
      complete(target);
      sweep(target);
    }
    sweep(FilePaths.parent(target));
  }

  /** Completes the commits of writers that had one partition of this folder as their target. */
  void completeBelow(String folder) throws IOException {
    for (FileStatus entry : entries(folder)) {
      if (entry.isDirectory() && !CommittedView.isHidden(entry.name())) {
        complete(entry.path());
        completeBelow(entry.path());
      }
    }
  }

  /** Carries out the folder's pending commit, if it has one. */
  void complete(String folder) throws IOException {
    CommitRecord record = CommitRecord.pendingIn(system, folder);
    if (record != null) {
      for (String file : record.added()) {
        moveOnce(record.stagedAt(folder, file), FilePaths.child(folder, file));
      }
      List<FileStatus> old = new ArrayList<>();
      if (!record.replaced().isEmpty()) {
        collectReplaced(record, folder, "", old);
      }
      // While the record is there no later commit has begun, so none of these files is newer.
      if (system.exists(record.home(folder))) {
        remove(old);
        moveOnce(
            FilePaths.child(record.home(folder), CommitRecord.SUCCESS),
            FilePaths.child(folder, CommitRecord.SUCCESS));
        discard(record.home(folder), folder);
      }
    }
    system.deleteIfEmpty(FilePaths.child(folder, CommitRecord.PENDING));
  }

  /** Removes a folder so that it is seen either whole or not at all. */
  void discard(String path) throws IOException {
    discard(path, FilePaths.parent(path));
  }

  private void discard(String path, String trashFolder) throws IOException {
    String trash = FilePaths.child(trashFolder, StagingNames.TRASH + UUID.randomUUID());
    try {
      system.rename(path, trash);
      system.delete(trash);
    } catch (NoSuchFileException | FileNotFoundException taken) {
      // Another writer is doing the same.
      return;
    }
  }

  private void sweep(String folder) {
    try {
      for (FileStatus entry : entries(folder)) {
        if (StagingNames.isAbandoned(entry)) {
          discard(entry.path());
        }
      }
    } catch (IOException foreign) {
      // The folder or its leftovers may belong to someone else, and are in no write's way.
      return;
    }
  }

  private void collectReplaced(
      CommitRecord record, String folder, String prefix, List<FileStatus> old) throws IOException {
    for (FileStatus entry : entries(folder)) {
      String relative = prefix + entry.name();
      if (StagingNames.isReserved(entry.name()) || relative.equals(CommitRecord.SUCCESS)) {
        continue;
      }
      if (!entry.isDirectory()) {
        if (record.removes(relative)) {
          old.add(entry);
        }
      } else if (system.isLink(entry.path()) && record.removes(relative + "/.")) {
        // What a link points to is not the table's to delete, unless new files went there.
        if (record.added().stream().anyMatch(file -> file.startsWith(relative + "/"))) {
          collectReplaced(record, entry.path(), relative + "/", old);
        } else {
          old.add(new FileStatus(entry.path(), false, 0, 0));
        }
      } else {
        int before = old.size();
        collectReplaced(record, entry.path(), relative + "/", old);
        if (old.size() > before || record.removes(relative + "/.")) {
          old.add(entry);
        }
      }
    }
  }

  private void remove(List<FileStatus> old) throws IOException {
    for (FileStatus entry : old) {
      if (entry.isDirectory()) {
        system.deleteIfEmpty(entry.path());
      } else {
        system.delete(entry.path());
      }
    }
  }

  private void moveOnce(String source, String target) throws IOException {
    for (int attempt = 0; system.exists(source); attempt++) {
      try {
        system.replace(source, target);
        return;
      } catch (NoSuchFileException | FileNotFoundException raced) {
        if (attempt == 2) {
          throw raced;
        }
      }
    }
  }

  private List<FileStatus> entries(String folder) throws IOException {
    try {
      return system.list(folder);
    } catch (NoSuchFileException | FileNotFoundException gone) {
      return List.of();
    }
  }
}
