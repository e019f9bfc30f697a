package io.enginesql.source.internal.file.write;

import io.enginesql.vector.Batch;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The files that one task writes into one folder, one after another. */
final class PartFiles {
  private final FileTaskWriter.Plan plan;
  private final Supplier<String> names;
  private @Nullable OutputStream output;
  private FileEncoder.@Nullable Sink sink;
  private long rows;

  /**
   * @param names gives the path of each new file
   */
  PartFiles(FileTaskWriter.Plan plan, Supplier<String> names) {
    this.plan = plan;
    this.names = names;
  }

  void write(Batch batch) throws IOException {
    for (int done = 0; done < batch.size(); ) {
      FileEncoder.Sink file = open();
      int count = (int) Math.min(batch.size() - done, plan.rowsPerFile() - rows);
      file.write(batch.slice(done, count));
      done += count;
      rows += count;
      if (rows == plan.rowsPerFile()) {
        finish();
      }
    }
  }

  FileEncoder.Sink open() throws IOException {
    if (sink == null) {
      output = plan.system().create(names.get());
      sink = plan.encoder().open(output);
      rows = 0;
    }
    return sink;
  }

  long bufferedBytes() {
    return sink == null ? 0 : sink.bufferedBytes();
  }

  void flush() throws IOException {
    if (sink != null) {
      sink.flush();
    }
  }

  /** Ends the current file, if there is one. */
  void finish() throws IOException {
    if (sink != null) {
      sink.finish();
    }
    release();
  }

  void release() throws IOException {
    OutputStream open = output;
    if (sink != null) {
      sink.release();
    }
    sink = null;
    output = null;
    if (open != null) {
      open.close();
    }
  }
}
