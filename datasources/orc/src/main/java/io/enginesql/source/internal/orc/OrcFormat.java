package io.enginesql.source.internal.orc;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;

import io.enginesql.connector.Domain;
import io.enginesql.connector.SplitReader;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.DataFile;
import io.enginesql.source.internal.file.Extent;
import io.enginesql.source.internal.file.FileFormat;
import io.enginesql.source.internal.file.FileInput;
import io.enginesql.source.internal.file.FileScan;
import io.enginesql.source.internal.file.FileSource;
import io.enginesql.source.internal.file.HybridCalendar;
import io.enginesql.source.internal.file.schema.Schemas;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.orc.DateColumnStatistics;
import org.apache.orc.IntegerColumnStatistics;
import org.apache.orc.OrcFile;
import org.apache.orc.OrcProto;
import org.apache.orc.Reader;
import org.apache.orc.StripeInformation;
import org.apache.orc.StripeStatistics;
import org.apache.orc.TypeDescription;

/** The ORC files of one table. Its extents are stripes, counted in bytes. */
final class OrcFormat implements FileFormat {
  private static final long serialVersionUID = 1L;
  private static final int LARGEST_BLOCK = 1 << 23;
  private static final Pattern UNNAMED = Pattern.compile("_col\\d+");

  private final SqlSettings settings;
  private final StructType schema;

  OrcFormat(FileSource source) {
    settings = source.settings();
    boolean merge = source.options().flag("mergeSchema", settings.get(Settings.ORC_MERGE_SCHEMA));
    schema =
        source.schema() != null
            ? source.schema()
            : source.schemaOfFiles(merge, OrcFormat::schemaOf);
  }

  private static StructType schemaOf(DataFile file) throws IOException {
    try (Reader reader = openFile(file)) {
      return (StructType) OrcTypes.read(reader.getSchema());
    }
  }

  private static Reader openFile(DataFile file) throws IOException {
    checkTail(file);
    OrcFile.ReaderOptions options =
        OrcFile.readerOptions(new Configuration(false))
            .filesystem(OneFileSystem.reading(file))
            .maxLength(file.length());
    Reader reader = OrcFile.createReader(OneFileSystem.NAME, options);
    // Values come in the file's own calendar, and are converted as Spark converts them.
    options.convertToProlepticGregorian(reader.writerUsedProlepticGregorian());
    return reader;
  }

  /** The library allocates what the last bytes of a file say, so they are checked first. */
  private static void checkTail(DataFile file) throws IOException {
    try (FileInput input = file.open()) {
      int length = input.read(input.length() - 1, 1)[0] & 0xff;
      byte[] bytes = input.read(input.length() - 1 - length, length);
      check(
          new String(bytes, StandardCharsets.ISO_8859_1).endsWith("ORC"),
          "it has no ORC footer, so it is truncated or in another format");
      OrcProto.PostScript tail = OrcProto.PostScript.parseFrom(bytes);
      check(
          Long.compareUnsigned(tail.getFooterLength(), input.length()) < 0
              && Long.compareUnsigned(tail.getMetadataLength(), input.length()) < 0
              && Long.compareUnsigned(tail.getCompressionBlockSize(), LARGEST_BLOCK) <= 0,
          "its footer claims impossible sizes");
    }
  }

  @Override
  public StructType schema() {
    return schema;
  }

  @Override
  public long estimateRows(DataFile file) throws IOException {
    try (Reader reader = openFile(file)) {
      return reader.getNumberOfRows();
    }
  }

  @Override
  public List<Extent> extents(DataFile file, FileScan scan) throws IOException {
    List<Extent> extents = new ArrayList<>();
    try (Reader reader = openFile(file)) {
      List<StripeInformation> stripes = reader.getStripes();
      List<StripeStatistics> statistics =
          scan.domains().isEmpty() ? List.of() : reader.getStripeStatistics();
      for (int i = 0; i < stripes.size(); i++) {
        StripeInformation stripe = stripes.get(i);
        long end = stripe.getOffset() + stripe.getLength();
        check(
            stripe.getOffset() >= 0 && stripe.getOffset() < end && end <= file.length(),
            "a stripe lies outside the file");
        if (i >= statistics.size()
            || mayMatch(reader.getSchema(), statistics.get(i), scan.domains())) {
          extents.add(
              new Extent(
                  file,
                  stripe.getOffset(),
                  end,
                  stripe.getNumberOfRows() * Extent.ROW_WEIGHT,
                  false));
        }
      }
    }
    return extents;
  }

  private boolean mayMatch(TypeDescription root, StripeStatistics stripe, List<Domain> domains) {
    for (Domain domain : domains) {
      int position = position(root, domain.column());
      if (position < 0) {
        return false;
      }
      TypeKind wanted = schema.apply(domain.column()).dataType().kind();
      Object column = stripe.getColumnStatistics()[root.getChildren().get(position).getId()];
      if (column instanceof IntegerColumnStatistics numbers
          && wanted.isIntegral()
          && numbers.getMinimum() <= numbers.getMaximum()
          && !domain.overlaps(numbers.getMinimum(), numbers.getMaximum())) {
        return false;
      }
      if (column instanceof DateColumnStatistics dates
          && wanted == TypeKind.DATE
          && dates.getMinimumDayOfEpoch() >= HybridCalendar.FIRST_COMMON_DAY
          && dates.getMinimumDayOfEpoch() <= dates.getMaximumDayOfEpoch()
          && !domain.overlaps(dates.getMinimumDayOfEpoch(), dates.getMaximumDayOfEpoch())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public SplitReader open(List<Extent> extents, FileScan scan) throws IOException {
    Reader reader = openFile(extents.get(0).file());
    try {
      List<StructField> fields = scan.columns().stream().map(schema::apply).toList();
      int[] positions =
          scan.columns().stream()
              .mapToInt(column -> position(reader.getSchema(), column))
              .toArray();
      return new OrcReader(reader, extents, fields, positions, scan.batchRows(), settings);
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  /** Where a file has a column of the table, or -1. Old versions of Hive wrote no names. */
  private int position(TypeDescription root, int column) {
    List<String> names = root.getFieldNames();
    int named = Schemas.indexOf(names, schema.apply(column).name(), settings);
    return named < 0 && column < names.size() && names.stream().allMatch(UNNAMED.asMatchPredicate())
        ? column
        : named;
  }
}
