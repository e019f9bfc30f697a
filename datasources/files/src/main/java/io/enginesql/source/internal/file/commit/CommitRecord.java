package io.enginesql.source.internal.file.commit;

import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.fs.FilePaths;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a commit does to a folder. It lies in {@code _commit/ID/record}, with the new files under
 * {@code _commit/ID/data} until they are moved. It names no old file, so it stays right whatever
 * other writers commit before it.
 *
 * @param replaced the partitions whose other files go: folder names joined by slashes, of which
 *     {@code *} matches any; the empty string is the whole folder
 * @param added the new files, relative to the folder
 */
record CommitRecord(String id, Set<String> replaced, Set<String> added) {
  static final String PENDING = "_commit";
  static final String SUCCESS = "_SUCCESS";
  static final String RECORD = "record";
  static final String DATA = "data";

  private static final String VERSION = "engine-sql commit 1";
  private static final String REPLACE = "replace ";
  private static final String ADD = "add ";

  /** The commit that is under way in a folder, or was cut short there. */
  static @Nullable CommitRecord pendingIn(FileSystem system, String folder) throws IOException {
    String pending = FilePaths.child(folder, PENDING);
    try {
      if (system.status(pending).filter(FileStatus::isDirectory).isEmpty()) {
        return null;
      }
      List<FileStatus> entries = system.list(pending);
      if (entries.isEmpty()) {
        return null;
      }
      String path = FilePaths.child(entries.get(0).path(), RECORD);
      return parse(entries.get(0).name(), path, readText(system, path));
    } catch (NoSuchFileException | FileNotFoundException justCompleted) {
      return null;
    }
  }

  static String readText(FileSystem system, String path) throws IOException {
    try (InputStream input = system.open(path).stream(0)) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  static void writeText(FileSystem system, String path, String text) throws IOException {
    try (OutputStream output = system.create(path)) {
      output.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private static CommitRecord parse(String id, String path, String text) throws IOException {
    String[] lines = text.split("\n");
    if (!lines[0].equals(VERSION)) {
      throw new IOException(path + " is from a newer version of engine-sql, or is damaged");
    }
    CommitRecord record = new CommitRecord(id, new LinkedHashSet<>(), new LinkedHashSet<>());
    for (String line : Arrays.asList(lines).subList(1, lines.length)) {
      if (("/" + line.substring(line.indexOf(' ') + 1) + "/").contains("/../")) {
        throw new IOException(path + " names a file outside its folder");
      } else if (line.startsWith(REPLACE)) {
        record.replaced.add(line.substring(REPLACE.length()));
      } else if (line.startsWith(ADD)) {
        record.added.add(line.substring(ADD.length()));
      } else {
        throw new IOException(path + " is damaged");
      }
    }
    return record;
  }

  String text() {
    StringJoiner lines = new StringJoiner("\n", "", "\n").add(VERSION);
    replaced.forEach(partition -> lines.add(REPLACE + partition));
    added.forEach(file -> lines.add(ADD + file));
    return lines.toString();
  }

  /** The folder that holds this record while it is pending. */
  String home(String folder) {
    return FilePaths.child(folder, PENDING + "/" + id);
  }

  String stagedAt(String folder, String file) {
    return home(folder) + "/" + DATA + "/" + file;
  }

  /** Whether the commit removes a file, given relative to the folder. */
  boolean removes(String file) {
    if (added.contains(file)) {
      return false;
    }
    int slash = file.lastIndexOf('/');
    if (replaced.contains("") || (slash > 0 && replaced.contains(file.substring(0, slash)))) {
      return true;
    }
    // Only a static overwrite names a partition in part, and it names just one.
    if (replaced.size() != 1) {
      return false;
    }
    String[] pattern = replaced.iterator().next().split("/");
    String[] names = file.split("/");
    return pattern.length < names.length
        && IntStream.range(0, pattern.length)
            .allMatch(i -> pattern[i].equals("*") || pattern[i].equals(names[i]));
  }
}
