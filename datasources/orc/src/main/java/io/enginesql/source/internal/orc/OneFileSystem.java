package io.enginesql.source.internal.orc;

import io.enginesql.source.internal.file.DataFile;
import io.enginesql.source.internal.file.FileInput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/** Shows ORC's library one of our files as if it were all of a Hadoop file system. */
final class OneFileSystem {
  /** The name by which the library asks for the file. */
  static final Path NAME = new Path("/file.orc");

  private OneFileSystem() {}

  static FilterFileSystem reading(DataFile file) {
    return new Standalone() {
      @Override
      public FSDataInputStream open(Path path, int bufferSize) throws IOException {
        return new FSDataInputStream(new Input(file.open()));
      }
    };
  }

  static FilterFileSystem writing(OutputStream output) {
    return new Standalone() {
      @Override
      public FSDataOutputStream create(
          Path path,
          FsPermission permission,
          boolean overwrite,
          int bufferSize,
          short replication,
          long blockSize,
          Progressable progress) {
        return new FSDataOutputStream(new BufferedOutputStream(output, 1 << 16), null);
      }
    };
  }

  /** Answers what the library asks of a file system besides opening the file. */
  private static class Standalone extends FilterFileSystem {
    private final Configuration configuration = new Configuration(false);

    @Override
    public Configuration getConf() {
      return configuration;
    }

    @Override
    public short getDefaultReplication(Path path) {
      return 1;
    }
  }

  private static final class Input extends FSInputStream {
    private final FileInput file;
    private FileInput.Stream stream;

    Input(FileInput file) {
      this.file = file;
      this.stream = file.streamAt(0, 0);
    }

    @Override
    public void seek(long position) {
      stream = file.streamAt(position, 0);
    }

    @Override
    public long getPos() {
      return stream.position();
    }

    @Override
    public boolean seekToNewSource(long position) {
      return false;
    }

    @Override
    public int read() throws IOException {
      return stream.read();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      return stream.read(target, offset, length);
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
