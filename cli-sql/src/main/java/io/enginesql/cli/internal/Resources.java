package io.enginesql.cli.internal;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import io.enginesql.core.error.SqlException;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.fs.InputFile;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.fs.LocalFileSystem;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** Brings the jars and archives that a command names to this machine, until the process ends. */
final class Resources {
  private Resources() {}

  static Path temporaryFolder() throws IOException {
    Path folder = Files.createTempDirectory("engine-resources");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
    return folder;
  }

  private static void delete(Path folder) {
    try {
      if (Files.exists(folder)) {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The file itself, or a copy if it is on another file system. Without a scheme it is local,
   * whatever {@code fs.defaultFS} says.
   */
  static Path local(String location, String kind, Map<String, String> settings) throws IOException {
    FileSystem files =
        FilePaths.scheme(location).equals("file")
            ? LocalFileSystem.INSTANCE
            : FileSystem.of(location, settings);
    if (!files.exists(location)) {
      throw new SqlException("PATH_NOT_FOUND", "There is no " + kind + " " + location + ".");
    }
    String absolute = files.absolute(location);
    if (FilePaths.scheme(absolute).equals("file")) {
      return Path.of(absolute);
    }
    Path copy = temporaryFolder().resolve(absolute.substring(absolute.lastIndexOf('/') + 1));
    try (InputFile source = files.open(location)) {
      Files.copy(source.stream(0), copy);
    }
    return copy;
  }

  /** Unpacks {@code PATH} or {@code PATH#NAME} into a folder of that name, or of the file's. */
  static Path unpack(String given, Map<String, String> settings) throws IOException {
    int mark = given.lastIndexOf('#');
    Path archive = local(mark < 0 ? given : given.substring(0, mark), "archive", settings);
    String name = String.valueOf(archive.getFileName());
    try {
      Path folder =
          Files.createDirectory(
              inside(temporaryFolder(), mark < 0 ? name : given.substring(mark + 1)));
      String kind = name.toLowerCase(Locale.ROOT);
      if (kind.endsWith(".zip") || kind.endsWith(".jar")) {
        unzip(archive, folder);
      } else if (kind.endsWith(".tar") || kind.endsWith(".tar.gz") || kind.endsWith(".tgz")) {
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(archive))) {
          untar(kind.endsWith(".tar") ? bytes : new GZIPInputStream(bytes), folder);
        }
      } else {
        throw new IOException("it is not a .zip, .jar, .tar, .tar.gz or .tgz file");
      }
      return folder;
    } catch (IOException | IllegalArgumentException e) {
      throw new EngineException("Cannot unpack " + given + ": " + e.getMessage(), e);
    }
  }

  private static void unzip(Path archive, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream content = zip.getInputStream(entry)) {
          extract(inside(folder, entry.getName()), entry.isDirectory(), content);
        }
      }
    }
  }

  private static void untar(InputStream bytes, Path folder) throws IOException {
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(bytes, StandardCharsets.UTF_8.name())) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.isSymbolicLink() || entry.isLink()) {
          throw new IOException("its entry " + entry.getName() + " is a link");
        }
        extract(inside(folder, entry.getName()), entry.isDirectory(), tar);
      }
    }
  }

  private static void extract(Path target, boolean isFolder, InputStream content)
      throws IOException {
    Files.createDirectories(isFolder ? target : Objects.requireNonNull(target.getParent()));
    if (!isFolder) {
      Files.copy(content, target, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private static Path inside(Path folder, String name) throws IOException {
    Path target = folder.resolve(name).normalize();
    if (!target.startsWith(folder)) {
      throw new IOException("the name " + name + " leads out of its folder");
    }
    return target;
  }
}
