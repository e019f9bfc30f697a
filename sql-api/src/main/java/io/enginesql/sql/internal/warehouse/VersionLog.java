package io.enginesql.sql.internal.warehouse;

import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.fs.FilePaths;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/**
 * A document that several processes change without locks. Each version is a numbered file that
 * appears whole, and only if its number is free, so of two writers one wins and the other tries
 * again. A superseded version is emptied at once, but deleted only much later: its name must stay
 * taken for as long as a slow writer could still try to claim it.
 */
final class VersionLog {
  private static final Pattern VERSION_FILE = Pattern.compile("\\d{12}\\.json");
  private static final long KEPT_MILLIS = TimeUnit.DAYS.toMillis(1);

  private final FileSystem files;
  private final String folder;

  /** Number 0 stands for the time before the first version. */
  record Version(long number, String text) {}

  VersionLog(FileSystem files, String folder) {
    this.files = files;
    this.folder = folder;
  }

  /** Whether the version, which was the latest once, still is. */
  boolean isLatest(long number) throws IOException {
    return number > 0 && !files.exists(path(number + 1)) && files.exists(path(number));
  }

  Version latest() throws IOException {
    for (long number = latestNumber(); number > 0; number = latestNumber()) {
      String text = read(number);
      if (!text.isEmpty() || latestNumber() == number) {
        return new Version(number, text);
      }
    }
    return new Version(0, "");
  }

  /** Returns false if another writer has taken the number. */
  boolean tryAppend(long number, String text) throws IOException {
    String draft = draft(text);
    try {
      files.publish(draft, path(number));
    } catch (FileAlreadyExistsException lost) {
      files.delete(draft);
      return false;
    }
    try {
      forgetBefore(number);
    } catch (IOException e) {
      // The change has been made, and must not be reported as failed.
      LoggerFactory.getLogger("io.enginesql")
          .warn("Cannot remove old versions of the catalog from {}: {}", folder, e.toString());
    }
    return true;
  }

  private void forgetBefore(long number) throws IOException {
    if (number > 1) {
      files.replace(draft(""), path(number - 1));
    }
    for (FileStatus file : files.list(folder)) {
      if (file.modificationTime() < System.currentTimeMillis() - KEPT_MILLIS
          && file.path().compareTo(path(number)) < 0) {
        files.delete(file.path());
      }
    }
  }

  String path(long number) {
    return FilePaths.child(folder, String.format(Locale.ROOT, "%012d.json", number));
  }

  private long latestNumber() throws IOException {
    if (!files.exists(folder)) {
      return 0;
    }
    return files.list(folder).stream()
        .map(FileStatus::name)
        .filter(VERSION_FILE.asMatchPredicate())
        .mapToLong(name -> Long.parseLong(name.substring(0, name.indexOf('.'))))
        .max()
        .orElse(0);
  }

  private String read(long number) throws IOException {
    try (InputStream input = files.open(path(number)).stream(0)) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8);
    } catch (NoSuchFileException | FileNotFoundException superseded) {
      return "";
    }
  }

  private String draft(String text) throws IOException {
    String path = FilePaths.child(folder, ".draft-" + UUID.randomUUID());
    try (OutputStream output = files.create(path)) {
      output.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      files.delete(path);
      throw e;
    }
    return path;
  }
}
