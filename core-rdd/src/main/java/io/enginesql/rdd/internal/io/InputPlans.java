package io.enginesql.rdd.internal.io;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.fs.Compression;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.fs.Globs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Finds input files and shares them out among partitions. */
public final class InputPlans {
  private static final long LARGEST_SPLIT = 32L << 20;

  /** A last piece that is this much of a split or less joins the one before it. */
  private static final double SLACK = 1.1;

  private InputPlans() {}

  /** The visible files that a comma-separated list of files, folders and globs names. */
  public static List<FileSlice> list(String paths, Environment environment) {
    String recurse = "spark.hadoop.mapreduce.input.fileinputformat.input.dir.recursive";
    boolean recursive = Boolean.parseBoolean(environment.settings().get(recurse));
    List<FileSlice> files = new ArrayList<>();
    for (String path : FilePaths.splitList(paths)) {
      FileSystem fileSystem = environment.fileSystem(path);
      try {
        List<FileStatus> matches = new ArrayList<>(fileSystem.glob(path));
        matches.removeIf(match -> match.isHidden() && Globs.isGlob(FilePaths.name(path)));
        if (matches.isEmpty()) {
          throw new EngineException("Input path does not exist: " + fileSystem.qualified(path));
        }
        for (FileStatus match : matches) {
          add(fileSystem, match, recursive, files);
        }
      } catch (IOException e) {
        throw new EngineException("Cannot list " + path + ": " + e, e);
      }
    }
    return files;
  }

  private static void add(
      FileSystem fileSystem, FileStatus entry, boolean recursive, List<FileSlice> files)
      throws IOException {
    if (!entry.isDirectory()) {
      files.add(new FileSlice(fileSystem, entry.path(), 0, entry.length()));
      return;
    }
    for (FileStatus child : fileSystem.list(entry.path())) {
      if (child.isHidden()) {
        continue;
      }
      if (child.isDirectory() && !recursive) {
        throw new EngineException(
            child.path()
                + " is a folder inside the input folder. Name the files in it with a glob.");
      }
      add(fileSystem, child, recursive, files);
    }
  }

  /**
   * One slice per partition, each a multiple of {@code unit} bytes. Compressed files stay whole.
   */
  static List<List<FileSlice>> split(List<FileSlice> files, int minPartitions, int unit) {
    long goal = Math.min(LARGEST_SPLIT, totalLength(files) / Math.max(1, minPartitions));
    long size = Math.max(1, goal / unit) * unit;
    List<List<FileSlice>> partitions = new ArrayList<>();
    for (FileSlice file : files) {
      boolean splittable = file.compression() == Compression.NONE;
      long start = 0;
      while (start < file.length()) {
        long left = file.length() - start;
        long length = splittable && (double) left / size > SLACK ? size : left;
        partitions.add(List.of(new FileSlice(file.fileSystem(), file.path(), start, length)));
        start += length;
      }
    }
    return partitions;
  }

  /** Whole files, packed into about so many partitions, or more if they would be large. */
  static List<List<FileSlice>> pack(List<FileSlice> files, int minPartitions) {
    double goal =
        Math.min(4.0 * LARGEST_SPLIT, (double) totalLength(files) / Math.max(1, minPartitions));
    List<List<FileSlice>> partitions = new ArrayList<>();
    long packed = 0;
    for (FileSlice file : files) {
      if (partitions.isEmpty() || (packed > 0 && packed >= goal)) {
        partitions.add(new ArrayList<>());
        packed = 0;
      }
      partitions.get(partitions.size() - 1).add(file);
      packed += file.length();
    }
    return partitions;
  }

  private static long totalLength(List<FileSlice> files) {
    return files.stream().mapToLong(FileSlice::length).sum();
  }
}
