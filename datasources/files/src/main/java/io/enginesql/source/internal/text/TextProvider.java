package io.enginesql.source.internal.text;

import io.enginesql.connector.Options;
import io.enginesql.connector.SplitReader;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.format.ParseMode;
import io.enginesql.source.internal.file.DataFile;
import io.enginesql.source.internal.file.Extent;
import io.enginesql.source.internal.file.FileFormat;
import io.enginesql.source.internal.file.FileProvider;
import io.enginesql.source.internal.file.FileScan;
import io.enginesql.source.internal.file.FileSource;
import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The format {@code text}: one string for each line, or for each file. */
public final class TextProvider extends FileProvider {
  @Override
  public String name() {
    return "text";
  }

  @Override
  public List<String> extensions() {
    return List.of("txt", "text", "log");
  }

  @Override
  protected String optionNames() {
    return "wholetext " + TextFile.OPTIONS;
  }

  @Override
  protected boolean supports(DataType type) {
    return type.kind() == TypeKind.STRING;
  }

  @Override
  protected FileFormat reading(FileSource source) {
    StructType schema =
        source.schema() == null
            ? new StructType().add("value", DataTypes.StringType)
            : source.schema();
    checkWidth(schema);
    return new Format(schema, source.options(), source.options().flag("wholetext", false));
  }

  @Override
  protected FileEncoder writing(StructType schema, Options options, SqlSettings settings) {
    checkWidth(schema);
    return new Encoder(TextOutput.of(options));
  }

  private static void checkWidth(StructType schema) {
    if (schema.size() != 1) {
      throw new AnalysisException(
          "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
          "A text file holds one string column, not " + schema.size() + ". Use csv or json.");
    }
  }

  private record Format(StructType schema, Options options, boolean wholeFiles)
      implements FileFormat {
    @Override
    public List<Extent> extents(DataFile file, FileScan scan) throws IOException {
      return TextFile.extents(file, options, text -> !wholeFiles);
    }

    @Override
    public long estimateRows(DataFile file) {
      return wholeFiles ? 1 : file.length() / 64 + 1;
    }

    @Override
    public SplitReader open(List<Extent> extents, FileScan scan) throws IOException {
      TextFile text = TextFile.of(extents.get(0).file(), options);
      TextWindow lines = text.open(extents.get(0), 0);
      if (text.charset().equals(StandardCharsets.UTF_8)) {
        // A log with one bad byte is still worth reading, and the byte is kept.
        lines.skipChecks();
      }
      StructType row =
          new StructType(scan.columns().stream().map(schema::apply).toArray(StructField[]::new));
      RecordPolicy policy =
          new RecordPolicy(row, scan.columns(), -1, ParseMode.FAILFAST, false, scan);
      return new LineReader(lines, policy, wholeFiles);
    }
  }

  private static final class LineReader extends RecordReader {
    private final boolean wholeFile;
    private boolean started;

    LineReader(TextWindow window, RecordPolicy policy, boolean wholeFile) {
      super(window, policy);
      this.wholeFile = wholeFile;
    }

    @Override
    protected boolean readRecord(StructBuilder rows) throws IOException {
      if (wholeFile ? started : !window.nextLine()) {
        return false;
      }
      started = true;
      Bytes value =
          wholeFile
              ? Bytes.of(window.asStream().readAllBytes())
              : new Bytes(
                  window.data(), window.lineStart(), window.lineLimit() - window.lineStart());
      for (int i = 0; i < policy.row().size(); i++) {
        rows.field(i).appendBytes(value);
      }
      rows.endStruct();
      return true;
    }
  }

  private record Encoder(TextOutput output) implements FileEncoder {
    @Override
    public String extension() {
      return output.extension("txt");
    }

    @Override
    public boolean describesColumns() {
      return false;
    }

    @Override
    public Sink open(OutputStream file) throws IOException {
      Bytes lineEnd = Bytes.of(output.lineEnd());
      return output.open(
          file,
          Bytes.EMPTY,
          (batch, out) -> {
            FlatVector lines = batch.column(0).flatten();
            for (int row = 0; row < batch.size(); row++) {
              out.write(lines.isNull(row) ? Bytes.EMPTY : lines.getBytes(row));
              out.write(lineEnd);
            }
          });
    }
  }
}
