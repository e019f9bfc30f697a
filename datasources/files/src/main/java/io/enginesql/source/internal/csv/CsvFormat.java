package io.enginesql.source.internal.csv;

import io.enginesql.connector.Options;
import io.enginesql.connector.SplitReader;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.format.CsvRowReader;
import io.enginesql.function.internal.format.CsvText;
import io.enginesql.function.internal.format.CsvTokenizer;
import io.enginesql.function.internal.format.ParseMode;
import io.enginesql.function.internal.format.TextTypes;
import io.enginesql.function.internal.format.ValueFormats;
import io.enginesql.source.internal.file.DataFile;
import io.enginesql.source.internal.file.Extent;
import io.enginesql.source.internal.file.FileFormat;
import io.enginesql.source.internal.file.FileScan;
import io.enginesql.source.internal.file.FileSource;
import io.enginesql.source.internal.file.error.FileErrors;
import io.enginesql.source.internal.file.schema.Schemas;
import io.enginesql.source.internal.text.RecordPolicy;
import io.enginesql.source.internal.text.Sampling;
import io.enginesql.source.internal.text.TextFile;
import io.enginesql.source.internal.text.TextWindow;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The CSV files of one table. */
final class CsvFormat implements FileFormat {
  private static final long serialVersionUID = 1L;

  private final Options options;
  private final SqlSettings settings;
  private final TableDetector.@Nullable Detected detected;
  private final boolean guessed;
  private final boolean multiLine;
  private final StructType schema;

  /** The first file's header, if the columns are named after it. */
  private @Nullable ArrayList<String> firstHeader;

  CsvFormat(FileSource source) {
    options = source.options();
    settings = source.settings();
    ParseMode.of(options, ParseMode.PERMISSIVE);
    detected = source.auto() ? TableDetector.detect(source) : null;
    multiLine = options.flag("multiLine", detected != null && detected.spansLines());
    boolean infers = source.schema() == null && options.flag("inferSchema", false);
    guessed = detected != null || (infers && Sampling.ratio(options, 1) < 1);
    if (detected != null) {
      schema = detected.schema();
    } else {
      schema = source.schema() != null ? source.schema() : infer(source, infers);
    }
    ParseMode.corruptColumn(schema, options, settings);
  }

  @Override
  public StructType schema() {
    return schema;
  }

  @Override
  public List<Extent> extents(DataFile file, FileScan scan) throws IOException {
    return TextFile.extents(file, options, text -> !multiLine);
  }

  @Override
  public SplitReader open(List<Extent> extents, FileScan scan) throws IOException {
    Extent extent = extents.get(0);
    CsvLayout layout = CsvLayout.of(extent.file(), options);
    RecordPolicy policy = RecordPolicy.of(schema, scan, guessed, options, settings);
    ValueFormats formats = new ValueFormats(options, settings);
    int corrupt = ParseMode.corruptColumn(schema, options, settings);
    List<String> names = detected != null && detected.byName() ? layout.names(settings) : null;
    if (names == null && extent.start() == 0) {
      checkHeader(layout, corrupt);
    }
    List<CsvRowReader.Column> columns = new ArrayList<>();
    for (int column : policy.converted()) {
      StructField field = schema.apply(column);
      DataType type = field.dataType();
      columns.add(
          new CsvRowReader.Column(
              field,
              names == null
                  ? CsvText.position(column, corrupt)
                  : Schemas.indexOf(names, field.name(), settings),
              detected == null
                  ? formats.reader(type)
                  : detected.spellings().get(column).reader(type, formats)));
    }
    int width = names != null ? names.size() : corrupt < 0 ? schema.size() : schema.size() - 1;
    CsvRowReader converter = new CsvRowReader(columns, options, detected != null);
    TextWindow window = layout.text().open(extent, layout.dataStart());
    return new CsvReader(window, policy, layout.dialectFor(extent), converter, width, options);
  }

  /** Columns go by position, so a header that differs means that they may be mixed up. */
  private void checkHeader(CsvLayout layout, int corrupt) {
    List<String> header = layout.header();
    List<String> expected =
        new ArrayList<>(firstHeader != null ? firstHeader : List.of(schema.fieldNames()));
    if (corrupt >= 0 && firstHeader == null) {
      expected.remove(corrupt);
    }
    if (header == null
        || settings.sameName(String.join("\n", header), String.join("\n", expected))) {
      return;
    }
    String difference =
        layout.text().file().path()
            + " has the header "
            + header
            + ", but its columns are read as "
            + expected
            + ".";
    if (!options.flag("enforceSchema", true)) {
      throw new SqlException("CSV_HEADER_MISMATCH", difference);
    }
    FileErrors.warn(difference);
  }

  private StructType infer(FileSource source, boolean infersTypes) {
    CsvLayout first = source.inspect(1, file -> CsvLayout.of(file, options)).get(0);
    firstHeader = first.header() == null ? null : new ArrayList<>(first.header());
    DataType[] types = new DataType[first.width()];
    Arrays.fill(types, DataTypes.NullType);
    if (infersTypes) {
      double ratio = Sampling.ratio(options, 1);
      for (DataType[] part :
          Sampling.run(
              source,
              text -> !multiLine,
              ratio,
              (extent, bytes) -> inferTypes(extent, bytes, types.length))) {
        Arrays.setAll(types, i -> TextTypes.merge(types[i], part[i]));
      }
    }
    List<StructField> fields = new ArrayList<>();
    for (String name : first.names(settings)) {
      fields.add(DataTypes.createStructField(name, TextTypes.finish(types[fields.size()]), true));
    }
    return DataTypes.createStructType(fields);
  }

  private DataType[] inferTypes(Extent extent, long bytes, int width) throws IOException {
    CsvLayout layout = CsvLayout.of(extent.file(), options);
    TextTypes inference = new TextTypes(new ValueFormats(options, settings));
    CsvRowReader nulls = new CsvRowReader(List.of(), options, false);
    DataType[] types = new DataType[width];
    Arrays.fill(types, DataTypes.NullType);
    try (TextWindow window = layout.text().open(extent, layout.dataStart())) {
      CsvRecords records = new CsvRecords(window, layout.dialect(), false);
      CsvTokenizer fields = records.fields();
      while (records.nextOffset() - extent.start() < bytes && records.next()) {
        for (int i = 0; i < Math.min(width, fields.count()); i++) {
          if (!nulls.isNull(fields, i)) {
            types[i] = inference.widen(types[i], fields.data(), fields.start(i), fields.end(i));
          }
        }
      }
    }
    return types;
  }
}
