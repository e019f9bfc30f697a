package io.enginesql.source.internal.hive.runtime;

import io.enginesql.connector.Options;
import io.enginesql.connector.SplitReader;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.plugin.UserErrors;
import io.enginesql.rdd.internal.backend.LocalJars;
import io.enginesql.source.internal.file.DataFile;
import io.enginesql.source.internal.file.Extent;
import io.enginesql.source.internal.file.FileFormat;
import io.enginesql.source.internal.file.FileScan;
import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.source.internal.hadoop.HadoopSettings;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Vector;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Files that Hive's own classes read and write. */
record SerDeFormat(SerDeTable table, HiveCode code) implements FileFormat, FileEncoder {
  static SerDeFormat of(StructType columns, Options options, SqlSettings settings) {
    if (options.number("skip.footer.line.count", 0) != 0) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION",
          "A table with `skip.footer.line.count` is not supported.");
    }
    HiveCode code =
        HiveCode.beside(
            Stream.of(settings.get(Settings.JARS).split(","))
                .filter(jar -> !jar.isBlank())
                .map(jar -> LocalJars.absolute(jar.trim()))
                .toList());
    SerDeTable table =
        new SerDeTable(
            HiveClasses.of(options),
            columns,
            new HashMap<>(options.asMap()),
            HadoopSettings.of(settings.values()),
            settings.zone());
    StructType found =
        HiveCode.run(
            code.runtime(),
            hive -> hive.columns(table),
            cause ->
                new AnalysisException(
                    "UNSUPPORTED_FEATURE.TABLE_OPERATION",
                    "Cannot use "
                        + table.classes().serde()
                        + " with "
                        + table.classes().inputFormat()
                        + ": "
                        + UserErrors.describe(cause),
                    cause));
    return new SerDeFormat(table.withColumns(found), code);
  }

  @Override
  public StructType schema() {
    return table.columns();
  }

  @Override
  public List<Extent> extents(DataFile file, FileScan scan) {
    return file.length() == 0
        ? List.of()
        : List.of(
            Extent.whole(
                file,
                run(
                    code.runtime(),
                    "read " + file.path(),
                    hive -> hive.isDivisible(table, file.path()))));
  }

  @Override
  public SplitReader open(List<Extent> extents, FileScan scan) throws IOException {
    Extent extent = extents.get(0);
    DataFile file = extent.file();
    // Refuses a file that has changed since it was listed.
    file.open().close();
    String staged = file.staged();
    String path =
        file.system()
            .qualified(staged != null && file.system().exists(staged) ? staged : file.path());
    HiveRuntime runtime = code.runtime();
    String action = "read " + file.path();
    SplitReader reader =
        run(runtime, action, hive -> hive.read(table, path, extent.start(), extent.end(), scan));
    return new SplitReader() {
      @Override
      public int advance() {
        return run(runtime, action, hive -> reader.advance());
      }

      @Override
      public Vector read(int column, int @Nullable [] rows, int count) {
        return reader.read(column, rows, count);
      }

      @Override
      public void close() {
        reader.close();
      }
    };
  }

  @Override
  public String extension() {
    // Hive's readers of Avro pass over files with other names.
    return table.classes().outputFormat().contains(".avro.") ? ".avro" : "";
  }

  @Override
  public boolean describesColumns() {
    return false;
  }

  @Override
  public Sink open(OutputStream output) {
    HiveRuntime runtime = code.runtime();
    Sink sink = run(runtime, "write", hive -> hive.write(table, output));
    return new Sink() {
      @Override
      public void write(Batch batch) {
        run(
            runtime,
            "write",
            hive -> {
              sink.write(batch);
              return true;
            });
      }

      @Override
      public void finish() {
        run(
            runtime,
            "write",
            hive -> {
              sink.finish();
              return true;
            });
      }

      @Override
      public void release() {
        sink.release();
      }
    };
  }

  private <T> T run(HiveRuntime runtime, String action, HiveCode.Work<T> work) {
    return HiveCode.run(
        runtime,
        work,
        cause ->
            new SqlException(
                action.equals("write") ? "TASK_WRITE_FAILED" : "FAILED_READ_FILE.NO_HINT",
                table.classes().serde() + " cannot " + action + ": " + UserErrors.describe(cause),
                cause));
  }
}
