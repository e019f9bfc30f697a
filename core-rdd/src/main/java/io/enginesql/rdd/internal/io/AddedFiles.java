package io.enginesql.rdd.internal.io;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.fs.LocalFileSystem;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The copies of files that a program has handed to its tasks. */
public final class AddedFiles {
  /** The files and folders to add when a context starts, separated by commas. */
  public static final String SETTING = "spark.files";

  private AddedFiles() {}

  /** Without a scheme a file is local, whatever {@code fs.defaultFS} says. */
  public static FileSystem fileSystem(String path, Environment environment) {
    return FilePaths.scheme(path).equals("file")
        ? LocalFileSystem.INSTANCE
        : environment.fileSystem(path);
  }

  /** Copies a file, or a folder if that is allowed, under its own name. Returns its full path. */
  public static String add(String path, boolean recursive, Backend backend) {
    Environment environment = backend.environment();
    FileSystem files = fileSystem(path, environment);
    try {
      FileStatus source =
          files
              .status(path)
              .orElseThrow(
                  () -> new EngineException("Cannot add " + path + ": it does not exist."));
      if (source.isDirectory() && !recursive) {
        throw new EngineException("Cannot add " + path + ": a folder needs addFile(path, true).");
      }
      Path target = environment.addedFiles().resolve(source.name());
      copy(files, source, target);
      backend.addFile(target);
      return files.qualified(path);
    } catch (IOException e) {
      throw new EngineException("Cannot add " + path + ": " + e, e);
    }
  }

  private static void copy(FileSystem files, FileStatus source, Path target) throws IOException {
    if (source.isDirectory()) {
      Files.createDirectories(target);
      for (FileStatus child : files.list(source.path())) {
        copy(files, child, target.resolve(child.name()));
      }
      return;
    }
    try (InputStream input = files.open(source.path()).stream(0);
        OutputStream output = LocalFileSystem.INSTANCE.create(target.toString())) {
      input.transferTo(output);
    }
    // Added files are often scripts for pipe.
    target.toFile().setExecutable(true);
  }
}
