package io.enginesql.rdd.internal.memory;

import io.enginesql.rdd.EngineException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * A context's private temporary folder, made on first use. Its owner holds a file lock, so the
 * folder of a killed process is recognised, and removed by the next one that needs scratch space.
 * It does without the engine's file systems, which restricted mode keeps out of this folder.
 */
public final class ScratchSpace implements AutoCloseable {
  private static final String PREFIX = "engine-sql-scratch-";
  private static final String LOCK = "owner.lock";

  private final Path parent;
  private @Nullable Folder folder;
  private long fileCount;
  private boolean closed;

  private record Folder(Path path, FileChannel lock, Thread exitHook) {}

  public ScratchSpace(Path parent) {
    this.parent = parent;
  }

  /** An empty file that the caller must close. Tasks use their own {@code newSpillFile}. */
  public synchronized SpillFile newSpillFile() {
    try {
      return new SpillFile(Files.createFile(path().resolve("spill-" + fileCount++)));
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  public synchronized Path path() {
    if (closed) {
      throw new IllegalStateException("The context has been stopped.");
    }
    if (folder == null) {
      try {
        folder = create();
      } catch (IOException e) {
        throw unusable(e);
      }
    }
    return folder.path();
  }

  /** The error for a failure to write or read here, such as a full disk. */
  public EngineException unusable(IOException cause) {
    return new EngineException(
        "Cannot use temporary files under "
            + parent
            + " ("
            + cause
            + "). Free some space, or point spark.local.dir at another folder.",
        cause);
  }

  private Folder create() throws IOException {
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    String ownPrefix = PREFIX + ProcessHandle.current().pid() + "-";
    Path path = Files.createTempDirectory(parent, ownPrefix);
    // The lock gets its name only once held, so that a sweep never finds it free.
    Path unnamed = path.resolve("new.lock");
    FileChannel lock =
        FileChannel.open(unnamed, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    lock.lock();
    Files.move(unnamed, path.resolve(LOCK));
    try (DirectoryStream<Path> siblings = Files.newDirectoryStream(parent, PREFIX + "*")) {
      for (Path sibling : siblings) {
        // Closing a second channel to a file drops this process's own lock on it.
        if (!sibling.getFileName().toString().startsWith(ownPrefix) && isAbandoned(sibling, path)) {
          deleteQuietly(sibling);
        }
      }
    }
    Thread exitHook = new Thread(() -> deleteQuietly(path), "engine-scratch-cleanup");
    Runtime.getRuntime().addShutdownHook(exitHook);
    return new Folder(path, lock, exitHook);
  }

  private static boolean isAbandoned(Path other, Path own) {
    try {
      if (!Files.getOwner(other, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own))) {
        return false;
      }
      try (FileChannel lock = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
        return lock.tryLock() != null;
      }
    } catch (IOException | IllegalStateException e) {
      return false;
    }
  }

  private static boolean deleteQuietly(Path path) {
    try {
      delete(path);
      return true;
    } catch (IOException | DirectoryIteratorException e) {
      return false;
    }
  }

  private static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
        for (Path child : children) {
          delete(child);
        }
      }
    }
    Files.deleteIfExists(path);
  }

  @Override
  public synchronized void close() {
    closed = true;
    Folder made = folder;
    folder = null;
    if (made == null) {
      return;
    }
    try {
      made.lock().close();
      if (deleteQuietly(made.path())) {
        Runtime.getRuntime().removeShutdownHook(made.exitHook());
      }
    } catch (IOException | IllegalStateException e) {
      // The JVM is already exiting, or the lock is stuck: the exit hook has the last word.
    }
  }
}
