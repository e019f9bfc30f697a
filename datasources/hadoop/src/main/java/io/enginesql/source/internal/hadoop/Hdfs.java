package io.enginesql.source.internal.hadoop;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.fs.InputFile;
import io.enginesql.rdd.internal.fs.FilePaths;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.BlockLocation;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Options.Rename;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.PathIsNotEmptyDirectoryException;
import org.apache.hadoop.hdfs.DistributedFileSystem;

/** HDFS. Hadoop keeps one client for each cluster, which stays open. */
record Hdfs(HadoopSettings settings) implements FileSystem {
  /** Making one parses several files. */
  private static final Map<HadoopSettings, Configuration> CONFIGURATIONS =
      new ConcurrentHashMap<>();

  private Configuration configuration() {
    return CONFIGURATIONS.computeIfAbsent(settings, HadoopSettings::configuration);
  }

  String defaultLocation() {
    return configuration().getTrimmed("fs.defaultFS", "file:///");
  }

  private DistributedFileSystem client(String path) throws IOException {
    return (DistributedFileSystem) new Path(path).getFileSystem(configuration());
  }

  @Override
  public String absolute(String path) {
    try {
      return client(path).makeQualified(new Path(path)).toString();
    } catch (IOException e) {
      throw new EngineException("Cannot open " + path + ": " + e.getMessage(), e);
    }
  }

  @Override
  public Optional<FileStatus> status(String path) throws IOException {
    try {
      return Optional.of(convert(client(path).getFileStatus(new Path(path))));
    } catch (FileNotFoundException missing) {
      return Optional.empty();
    }
  }

  private static FileStatus convert(org.apache.hadoop.fs.FileStatus status) {
    return new FileStatus(
        status.getPath().toString(),
        status.isDirectory(),
        status.getLen(),
        status.getModificationTime());
  }

  @Override
  public List<FileStatus> list(String folder) throws IOException {
    try {
      return Arrays.stream(client(folder).listStatus(new Path(folder)))
          .map(Hdfs::convert)
          .sorted(Comparator.comparing(FileStatus::path))
          .toList();
    } catch (FileNotFoundException e) {
      throw new NoSuchFileException(folder);
    }
  }

  @Override
  public InputFile open(String path) throws IOException {
    try {
      DistributedFileSystem client = client(path);
      long length = client.getFileStatus(new Path(path)).getLen();
      return new OpenFile(path, length, client.open(new Path(path)));
    } catch (FileNotFoundException e) {
      throw new NoSuchFileException(path);
    }
  }

  @Override
  public List<String> hosts(String path, long position) {
    try {
      BlockLocation[] blocks = client(path).getFileBlockLocations(new Path(path), position, 1);
      return blocks.length == 0 ? List.of() : List.of(blocks[0].getHosts());
    } catch (IOException e) {
      // Only a hint: the task that reads the file reports what is wrong.
      return List.of();
    }
  }

  @Override
  public OutputStream create(String path) throws IOException {
    try {
      return client(path).create(new Path(path), false);
    } catch (org.apache.hadoop.fs.FileAlreadyExistsException e) {
      throw new FileAlreadyExistsException(path);
    }
  }

  @Override
  public void createDirectories(String path) throws IOException {
    client(path).mkdirs(new Path(path));
  }

  @Override
  public void rename(String source, String target) throws IOException {
    move(source, target, Rename.NONE);
  }

  @Override
  public void replace(String source, String target) throws IOException {
    move(source, target, Rename.OVERWRITE);
  }

  /** The rename without options would move the source into a folder of the target's name. */
  private void move(String source, String target, Rename mode) throws IOException {
    createDirectories(FilePaths.parent(absolute(target)));
    try {
      client(source).rename(new Path(source), new Path(target), mode);
    } catch (org.apache.hadoop.fs.FileAlreadyExistsException e) {
      throw new FileAlreadyExistsException(target);
    } catch (FileNotFoundException e) {
      throw new NoSuchFileException(source);
    }
  }

  @Override
  public void delete(String path) throws IOException {
    client(path).delete(new Path(path), true);
  }

  @Override
  public void deleteIfEmpty(String folder) throws IOException {
    try {
      if (status(folder).filter(FileStatus::isDirectory).isPresent()) {
        client(folder).delete(new Path(folder), false);
      }
    } catch (PathIsNotEmptyDirectoryException inUse) {
      return;
    }
  }

  private record OpenFile(String path, long length, FSDataInputStream input) implements InputFile {
    /** Seeks, since a positioned read would ask a data node anew for each piece of a stream. */
    @Override
    public synchronized int read(long position, byte[] target, int offset, int count)
        throws IOException {
      if (position >= length) {
        return -1;
      }
      if (input.getPos() != position) {
        input.seek(position);
      }
      return input.read(target, offset, count);
    }

    @Override
    public void close() throws IOException {
      input.close();
    }

    @Override
    public String toString() {
      return path;
    }
  }
}
