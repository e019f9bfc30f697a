package io.enginesql.source.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.enginesql.connector.Options;
import io.enginesql.connector.SplitReader;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.format.JsonInference;
import io.enginesql.function.internal.format.JsonShape;
import io.enginesql.function.internal.format.JsonSyntax;
import io.enginesql.function.internal.format.ParseMode;
import io.enginesql.function.internal.format.ValueFormats;
import io.enginesql.source.internal.file.DataFile;
import io.enginesql.source.internal.file.Extent;
import io.enginesql.source.internal.file.FileFormat;
import io.enginesql.source.internal.file.FileScan;
import io.enginesql.source.internal.file.FileSource;
import io.enginesql.source.internal.text.RecordPolicy;
import io.enginesql.source.internal.text.Sampling;
import io.enginesql.source.internal.text.TextFile;
import io.enginesql.source.internal.text.TextWindow;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import java.io.IOException;
import java.util.List;

/** The JSON files of one table. */
final class JsonFormat implements FileFormat {
  private static final long serialVersionUID = 1L;

  private final Options options;
  private final SqlSettings settings;
  private final boolean auto;
  private final boolean guessed;
  private final StructType schema;

  JsonFormat(FileSource source) {
    options = source.options();
    settings = source.settings();
    auto = source.auto();
    double ratio = Sampling.ratio(options, 1);
    guessed = auto || (source.schema() == null && ratio < 1);
    schema = source.schema() != null ? source.schema() : infer(source, ratio);
    ParseMode.of(options, ParseMode.PERMISSIVE);
    ParseMode.corruptColumn(schema, options, settings);
  }

  @Override
  public StructType schema() {
    return schema;
  }

  @Override
  public List<Extent> extents(DataFile file, FileScan scan) throws IOException {
    return TextFile.extents(file, options, text -> !isDocument(text));
  }

  @Override
  public long estimateRows(DataFile file) {
    return Extent.whole(file, false).weight() / (20L * Math.max(1, schema.size())) + 1;
  }

  @Override
  public SplitReader open(List<Extent> extents, FileScan scan) throws IOException {
    RecordPolicy policy = RecordPolicy.of(schema, scan, guessed, options, settings);
    TextFile text = TextFile.of(extents.get(0).file(), options);
    boolean document = isDocument(text);
    return new JsonReader(
        text.open(extents.get(0), 0),
        policy,
        JsonSyntax.factory(options),
        new ValueFormats(options, settings),
        document);
  }

  private boolean isDocument(TextFile text) throws IOException {
    return auto && !options.has("multiLine")
        ? JsonRecords.isDocument(JsonSyntax.factory(options), text)
        : options.flag("multiLine", false);
  }

  private StructType infer(FileSource source, double ratio) {
    JsonShape shape = JsonShape.EMPTY_OBJECT;
    for (JsonShape part : Sampling.run(source, text -> !isDocument(text), ratio, this::infer)) {
      shape = shape.merge(part);
    }
    DataType type = shape.toType(options.flag("dropFieldIfAllNull", false), !auto);
    return type == null ? new StructType() : (StructType) type;
  }

  private JsonShape infer(Extent extent, long bytes) throws IOException {
    JsonInference inference = new JsonInference(new ValueFormats(options, settings));
    TextFile text = TextFile.of(extent.file(), options);
    text.reportGuess();
    JsonShape shape = JsonShape.EMPTY_OBJECT;
    try (TextWindow window = text.open(extent, 0)) {
      JsonRecords records = new JsonRecords(JsonSyntax.factory(options), window, isDocument(text));
      do {
        String fault = "the record is not an object";
        try {
          JsonParser json = records.next();
          if (json == null) {
            break;
          }
          if (json.currentToken() == JsonToken.START_OBJECT) {
            shape = inference.widen(shape, json);
            continue;
          }
          json.skipChildren();
        } catch (JsonProcessingException syntax) {
          fault = records.recover(syntax);
        }
        ParseMode mode = ParseMode.of(options, auto ? ParseMode.FAILFAST : ParseMode.PERMISSIVE);
        if (mode == ParseMode.FAILFAST) {
          throw ParseMode.failure(
              text.place(records.offset())
                  + ", "
                  + fault
                  + ". Set the option mode to PERMISSIVE or DROPMALFORMED to read on.");
        }
        if (mode == ParseMode.PERMISSIVE) {
          shape = shape.withText(ParseMode.corruptColumnName(options, settings));
        }
      } while (records.bytesRead() < bytes);
    }
    return shape;
  }
}
