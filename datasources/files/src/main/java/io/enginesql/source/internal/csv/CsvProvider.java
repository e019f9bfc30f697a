package io.enginesql.source.internal.csv;

import io.enginesql.connector.Options;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.format.CsvDialect;
import io.enginesql.function.internal.format.CsvRowWriter;
import io.enginesql.function.internal.format.ValueFormats;
import io.enginesql.source.internal.file.FileFormat;
import io.enginesql.source.internal.file.FileProvider;
import io.enginesql.source.internal.file.FileSource;
import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.source.internal.text.TextFile;
import io.enginesql.source.internal.text.TextOutput;
import io.enginesql.types.DataType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;

/** The format {@code csv}. */
public final class CsvProvider extends FileProvider {
  @Override
  public String name() {
    return "csv";
  }

  @Override
  public List<String> extensions() {
    return List.of("csv", "tsv", "psv");
  }

  @Override
  protected String optionNames() {
    String own =
        "header inferSchema enforceSchema samplingRatio skipRows decimalSeparator escapeFormulas"
            + " extension";
    return String.join(" ", own, CsvDialect.OPTIONS, ValueFormats.OPTIONS, TextFile.OPTIONS);
  }

  @Override
  protected boolean supports(DataType type) {
    return !type.kind().isNested();
  }

  @Override
  protected FileFormat reading(FileSource source) {
    return new CsvFormat(source);
  }

  @Override
  protected FileEncoder writing(StructType schema, Options options, SqlSettings settings) {
    for (StructField field : schema.fields()) {
      if (field.dataType().kind() == TypeKind.BINARY) {
        throw new AnalysisException(
            "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
            "CSV cannot hold the binary column `" + field.name() + "`. Use base64 or hex.");
      }
    }
    String extension = options.text("extension", "csv");
    if (!extension.matches("[A-Za-z]+")) {
      throw options.invalid("extension", "letters only");
    }
    Encoder encoder =
        new Encoder(
            schema,
            new ValueFormats(options, settings),
            TextOutput.of(options),
            extension,
            options.flag("header", false));
    // Refuses bad options before any task starts.
    encoder.rows();
    return encoder;
  }

  private record Encoder(
      StructType schema, ValueFormats formats, TextOutput output, String suffix, boolean header)
      implements FileEncoder {
    @Override
    public String extension() {
      return output.extension(suffix);
    }

    @Override
    public boolean describesColumns() {
      return header;
    }

    CsvRowWriter rows() {
      return new CsvRowWriter(schema, formats, true);
    }

    @Override
    public Sink open(OutputStream file) throws IOException {
      CsvRowWriter rows = rows();
      Bytes lineEnd = Bytes.of(output.lineEnd());
      BytesBuilder head = new BytesBuilder(1);
      if (header) {
        rows.writeHeader(schema, head);
        head.write(lineEnd);
      }
      head.endValue();
      return output.open(
          file,
          head.build().getBytes(0),
          (batch, out) -> {
            FlatVector[] texts =
                rows.render(
                    Stream.of(batch.columns()).map(Vector::flatten).toArray(FlatVector[]::new));
            for (int row = 0; row < batch.size(); row++) {
              rows.writeRow(texts, row, out);
              out.write(lineEnd);
            }
          });
    }
  }
}
