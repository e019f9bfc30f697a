package io.enginesql.cluster.internal.ship;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes jars. */
public final class Archives {
  private Archives() {}

  /** Packs those files of a folder or of another jar whose names pass the test. */
  public static void pack(Path source, Predicate<String> wanted, Path target) throws IOException {
    try (ZipOutputStream output = open(target)) {
      add(source, wanted, output);
    }
  }

  public static ZipOutputStream open(Path target) throws IOException {
    ZipOutputStream output =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)));
    output.setLevel(Deflater.NO_COMPRESSION);
    return output;
  }

  public static void add(Path source, Predicate<String> wanted, ZipOutputStream output)
      throws IOException {
    if (!Files.isDirectory(source)) {
      try (FileSystem jar = FileSystems.newFileSystem(source)) {
        add(jar.getPath("/"), wanted, output);
      }
      return;
    }
    try (Stream<Path> files = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = source.relativize(file).toString().replace(File.separatorChar, '/');
        if (wanted.test(name)) {
          addFile(file, name, output);
        }
      }
    }
  }

  public static void addFile(Path file, String name, ZipOutputStream output) throws IOException {
    output.putNextEntry(new ZipEntry(name));
    Files.copy(file, output);
  }
}
