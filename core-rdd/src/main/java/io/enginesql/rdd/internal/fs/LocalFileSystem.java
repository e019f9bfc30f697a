package io.enginesql.rdd.internal.fs;

import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.fs.InputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** This machine's disks. Takes plain paths and {@code file:} paths, and lists plain ones. */
public enum LocalFileSystem implements FileSystem {
  INSTANCE,
  /** Lists {@code file:} paths, for programs in which a plain path means another file system. */
  QUALIFIED;

  /** The JDK copies through a native buffer as large as the read, and keeps it per thread. */
  private static final int LARGEST_READ = 256 << 10;

  private static Path resolve(String path) {
    return Confinement.check(parse(path));
  }

  private static Path parse(String path) {
    if (path.isEmpty()) {
      throw new IllegalArgumentException("The path is empty.");
    }
    String plain = path;
    if (path.regionMatches(true, 0, "file://localhost/", 0, 17)) {
      plain = path.substring(16);
    } else if (path.regionMatches(true, 0, "file:/", 0, 6)) {
      plain = path.substring(5);
    }
    return Path.of(plain).toAbsolutePath().normalize();
  }

  @Override
  public String absolute(String path) {
    return listed(resolve(path));
  }

  private String listed(Path file) {
    return this == QUALIFIED ? "file:" + file : file.toString();
  }

  @Override
  public String qualified(String path) {
    return "file:" + resolve(path);
  }

  @Override
  public Optional<FileStatus> status(String path) throws IOException {
    Path file = resolve(path);
    try {
      BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
      long modified = found.lastModifiedTime().toMillis();
      return Optional.of(new FileStatus(listed(file), found.isDirectory(), found.size(), modified));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  @Override
  public List<FileStatus> list(String folder) throws IOException {
    List<FileStatus> entries = new ArrayList<>();
    try (DirectoryStream<Path> children = Files.newDirectoryStream(resolve(folder))) {
      for (Path child : children) {
        status(child.toString()).ifPresent(entries::add);
      }
    }
    entries.sort(Comparator.comparing(FileStatus::path));
    return entries;
  }

  @Override
  public InputFile open(String path) throws IOException {
    return new OpenFile(path, FileChannel.open(resolve(path)));
  }

  @Override
  public OutputStream create(String path) throws IOException {
    Path file = resolve(path);
    createParent(file);
    return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
  }

  @Override
  public void createDirectories(String path) throws IOException {
    Path folder = resolve(path);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  @Override
  public void rename(String source, String target) throws IOException {
    if (Files.exists(resolve(target), LinkOption.NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(target, null, "already exists");
    }
    replace(source, target);
  }

  @Override
  public void publish(String source, String target) throws IOException {
    Path file = resolve(source);
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
    // A rename would replace a file that appeared a moment ago; a link fails instead.
    Files.createLink(resolve(target), file);
    Files.delete(file);
  }

  @Override
  public void replace(String source, String target) throws IOException {
    Path destination = resolve(target);
    createParent(destination);
    Files.move(resolve(source), destination, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void delete(String path) throws IOException {
    Path file = resolve(path);
    if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(file)) {
        for (Path child : children) {
          delete(child.toString());
        }
      }
    }
    Files.deleteIfExists(file);
  }

  @Override
  public void deleteIfEmpty(String folder) throws IOException {
    Path path = resolve(folder);
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        Files.deleteIfExists(path);
      }
    } catch (DirectoryNotEmptyException inUse) {
      return;
    }
  }

  @Override
  public boolean isLink(String path) {
    return Files.isSymbolicLink(resolve(path));
  }

  private void createParent(Path file) throws IOException {
    Path parent = file.getParent();
    if (parent != null) {
      createDirectories(parent.toString());
    }
  }

  private record OpenFile(String path, FileChannel channel) implements InputFile {
    @Override
    public long length() throws IOException {
      return channel.size();
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) throws IOException {
      return channel.read(
          ByteBuffer.wrap(target, offset, Math.min(length, LARGEST_READ)), position);
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }

    @Override
    public String toString() {
      return path;
    }
  }
}
