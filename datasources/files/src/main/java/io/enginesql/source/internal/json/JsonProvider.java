package io.enginesql.source.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.enginesql.connector.Options;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.format.JsonSyntax;
import io.enginesql.function.internal.format.JsonValueWriter;
import io.enginesql.function.internal.format.ValueFormats;
import io.enginesql.source.internal.file.FileFormat;
import io.enginesql.source.internal.file.FileProvider;
import io.enginesql.source.internal.file.FileSource;
import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.source.internal.text.TextFile;
import io.enginesql.source.internal.text.TextOutput;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;

/** The format {@code json}. */
public final class JsonProvider extends FileProvider {
  @Override
  public String name() {
    return "json";
  }

  @Override
  public List<String> extensions() {
    return List.of("json", "jsonl", "ndjson");
  }

  @Override
  protected String optionNames() {
    return String.join(
        " ", "multiLine samplingRatio", JsonSyntax.OPTIONS, ValueFormats.OPTIONS, TextFile.OPTIONS);
  }

  @Override
  protected boolean supports(DataType type) {
    return true;
  }

  @Override
  protected FileFormat reading(FileSource source) {
    return new JsonFormat(source);
  }

  @Override
  protected FileEncoder writing(StructType schema, Options options, SqlSettings settings) {
    ValueFormats formats = new ValueFormats(options, settings);
    // Refuses bad patterns before any task starts.
    JsonValueWriter.of(schema, formats, true);
    return new Encoder(schema, formats, TextOutput.of(options));
  }

  private record Encoder(StructType schema, ValueFormats formats, TextOutput output)
      implements FileEncoder {
    @Override
    public String extension() {
      return output.extension("json");
    }

    @Override
    public boolean describesColumns() {
      return false;
    }

    @Override
    public Sink open(OutputStream file) throws IOException {
      JsonFactory factory = JsonSyntax.factory(formats.options());
      JsonValueWriter writer = JsonValueWriter.of(schema, formats, true);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      return output.open(
          file,
          Bytes.EMPTY,
          (batch, out) -> {
            FlatVector[] fields =
                Stream.of(batch.columns()).map(Vector::flatten).toArray(FlatVector[]::new);
            StructVector rows = new StructVector(fields, null, batch.size());
            bytes.reset();
            try (JsonGenerator json = factory.createGenerator(bytes)) {
              for (int row = 0; row < batch.size(); row++) {
                writer.write(rows, row, json);
                json.writeRaw(output.lineEnd());
              }
            }
            out.write(Bytes.of(bytes.toByteArray()));
          });
    }
  }
}
