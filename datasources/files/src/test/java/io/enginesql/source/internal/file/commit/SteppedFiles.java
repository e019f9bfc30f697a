package io.enginesql.source.internal.file.commit;

import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.fs.FileSystemProvider;
import io.enginesql.rdd.fs.InputFile;
import io.enginesql.rdd.internal.fs.LocalFileSystem;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The local files under the scheme {@code stepped:}, which calls a test before every change. */
public enum SteppedFiles implements FileSystem {
  INSTANCE;

  static final String SCHEME = "stepped:";

  private static final FileSystem LOCAL = LocalFileSystem.INSTANCE;
  private static volatile Step step = () -> {};

  @FunctionalInterface
  interface Step {
    void run() throws IOException;
  }

  /** Makes the scheme known. */
  public static final class Provider implements FileSystemProvider {
    @Override
    public boolean supports(String scheme) {
      return SCHEME.equals(scheme + ":");
    }

    @Override
    public FileSystem open(String path, Map<String, String> settings) {
      return INSTANCE;
    }
  }

  static void beforeEachChange(Step action) {
    step = action;
  }

  @Override
  public String absolute(String path) {
    return LOCAL.absolute(path.replace(SCHEME, ""));
  }

  @Override
  public Optional<FileStatus> status(String path) throws IOException {
    return LOCAL.status(path);
  }

  @Override
  public List<FileStatus> list(String folder) throws IOException {
    return LOCAL.list(folder);
  }

  @Override
  public InputFile open(String path) throws IOException {
    return LOCAL.open(path);
  }

  @Override
  public OutputStream create(String path) throws IOException {
    step.run();
    OutputStream file = LOCAL.create(path);
    try {
      step.run();
      return file;
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  @Override
  public void createDirectories(String path) throws IOException {
    step.run();
    LOCAL.createDirectories(path);
  }

  @Override
  public void rename(String source, String target) throws IOException {
    step.run();
    LOCAL.rename(source, target);
  }

  @Override
  public void replace(String source, String target) throws IOException {
    step.run();
    LOCAL.replace(source, target);
  }

  @Override
  public void delete(String path) throws IOException {
    step.run();
    LOCAL.delete(path);
  }

  @Override
  public void deleteIfEmpty(String folder) throws IOException {
    step.run();
    LOCAL.deleteIfEmpty(folder);
  }
}
