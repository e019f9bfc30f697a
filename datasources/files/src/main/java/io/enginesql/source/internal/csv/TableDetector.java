package io.enginesql.source.internal.csv;

import io.enginesql.connector.Options;
import io.enginesql.core.AnalysisException;
import io.enginesql.function.internal.format.CsvRowReader;
import io.enginesql.function.internal.format.CsvTokenizer;
import io.enginesql.function.internal.format.ValueFormats;
import io.enginesql.source.internal.file.Extent;
import io.enginesql.source.internal.file.FileSource;
import io.enginesql.source.internal.file.error.FileErrors;
import io.enginesql.source.internal.text.Sampling;
import io.enginesql.source.internal.text.TextWindow;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Detects the columns of CSV files from a sample of their rows. */
final class TableDetector {
  private static final double SAMPLE_BYTES = 32 << 20;

  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt):?");

  private final FileSource source;
  private final Options options;
  private final Map<String, ColumnGuess> guesses;
  private final List<String> order = new ArrayList<>();
  private final Set<String> separators = new HashSet<>();
  private boolean spansLines;

  /**
   * @param spellings by position in the schema
   * @param byName whether each file's header says where the columns are
   */
  record Detected(StructType schema, List<Spelling> spellings, boolean byName, boolean spansLines)
      implements Serializable {}

  private record Sample(CsvLayout layout, List<ColumnGuess> columns, boolean spansLines) {}

  private TableDetector(FileSource source) {
    this.source = source;
    this.options = source.options();
    this.guesses =
        source.settings().caseSensitive()
            ? new HashMap<>()
            : new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  }

  static Detected detect(FileSource source) {
    return new TableDetector(source).detect();
  }

  private Detected detect() {
    StructType given = source.schema();
    double total =
        source.files().stream().mapToLong(file -> Extent.whole(file, false).weight()).sum();
    double ratio = Sampling.ratio(options, SAMPLE_BYTES / Math.max(1, total));
    if (given == null || !source.files().isEmpty()) {
      Sampling.run(source, text -> false, ratio, this::sample).forEach(this::add);
    }
    if (given == null && order.isEmpty()) {
      throw new AnalysisException(
          "UNABLE_TO_INFER_SCHEMA",
          source.files().get(0).path() + " is empty, so it has no columns. Give a schema.");
    }
    boolean infers = options.flag("inferSchema", true);
    StructType schema = new StructType();
    List<Spelling> spellings = new ArrayList<>();
    for (String name : given == null ? order : List.of(given.fieldNames())) {
      boolean text =
          given == null ? !infers : given.apply(name).dataType().kind() == TypeKind.STRING;
      Spelling spelling = text ? Spelling.TEXT : choose(name);
      spellings.add(spelling);
      schema = schema.add(name, spelling.type(source.settings()));
    }
    return new Detected(given == null ? schema : given, spellings, given == null, spansLines);
  }

  private Sample sample(Extent extent, long bytes) throws IOException {
    CsvLayout layout = CsvLayout.of(extent.file(), options);
    ColumnGuess.Judge judge = new ColumnGuess.Judge(new ValueFormats(options, source.settings()));
    CsvRowReader nulls = new CsvRowReader(List.of(), options, true);
    List<ColumnGuess> columns = Stream.generate(ColumnGuess::new).limit(layout.width()).toList();
    boolean spanning = false;
    boolean endsWithTotals = false;
    try (TextWindow window = layout.text().open(extent, layout.dataStart())) {
      CsvRecords records = new CsvRecords(window, layout.dialect(), true);
      CsvTokenizer fields = records.fields();
      while (records.nextOffset() < bytes && records.next()) {
        spanning |= fields.spansLines();
        endsWithTotals = records.mayBeLast() && TOTAL.matcher(fields.text(0)).matches();
        if (records.hasOpenQuote() || CsvReader.isMisshapen(fields, layout.width())) {
          continue;
        }
        for (int i = 0; i < Math.min(fields.count(), columns.size()); i++) {
          if (!nulls.isNull(fields, i)) {
            columns.get(i).observe(fields.value(i), judge);
          }
        }
      }
    }
    if (endsWithTotals) {
      FileErrors.warn(
          extent.file().path()
              + " seems to end with a row of totals, which is read like any other row.");
    }
    return new Sample(layout, columns, spanning);
  }

  private void add(Sample sample) {
    CsvLayout layout = sample.layout;
    layout.text().reportGuess();
    if (layout.titles() > 0) {
      FileErrors.warn(
          layout.text().file().path()
              + " has "
              + layout.titles()
              + " line(s) of title above its header, which are passed over. If that is wrong, set"
              + " the option skipRows.");
    }
    separators.add(layout.dialect().separator());
    spansLines |= sample.spansLines;
    int width = layout.width();
    // A separator at the end of each line makes no column.
    while (width > 1 && !layout.isNamed(width - 1) && !sample.columns.get(width - 1).hasValues()) {
      width--;
    }
    List<String> names =
        source.schema() == null
            ? layout.names(source.settings())
            : List.of(source.schema().fieldNames());
    for (int i = 0; i < Math.min(width, names.size()); i++) {
      ColumnGuess known = guesses.putIfAbsent(names.get(i), sample.columns.get(i));
      if (known == null) {
        order.add(names.get(i));
      } else {
        known.merge(sample.columns.get(i));
      }
    }
  }

  private Spelling choose(String name) {
    ColumnGuess guess = guesses.getOrDefault(name, new ColumnGuess());
    Spelling best = guess.best();
    if (best == Spelling.TEXT && guess.spoiler() != null && source.schema() == null) {
      FileErrors.warn(
          "In "
              + source.files().get(0).path()
              + ", `"
              + name
              + "` is read as text because of '"
              + guess.spoiler()
              + "'. If that means a missing value, set the option nullValue.");
    }
    return switch (best) {
      case DECIMAL_POINT, DECIMAL_COMMA -> chooseDecimalMark(name, guess);
      case DAY_FIRST_DATE -> chooseOrder(name, guess, Spelling.MONTH_FIRST_DATE, "dateFormat");
      case DAY_FIRST_TIMESTAMP ->
          chooseOrder(name, guess, Spelling.MONTH_FIRST_TIMESTAMP, "timestampFormat");
      default -> best;
    };
  }

  private Spelling chooseDecimalMark(String name, ColumnGuess guess) {
    if (options.has("decimalSeparator")) {
      boolean comma = options.choice("decimalSeparator", "", List.of(".", ",")).equals(",");
      Spelling chosen = comma ? Spelling.DECIMAL_COMMA : Spelling.DECIMAL_POINT;
      return guess.allows(chosen) ? chosen : Spelling.TEXT;
    }
    boolean points = anyOnly(Spelling.DECIMAL_POINT, Spelling.DECIMAL_COMMA);
    boolean commas = anyOnly(Spelling.DECIMAL_COMMA, Spelling.DECIMAL_POINT);
    boolean continental = separators.contains(";");
    if (!guess.allows(Spelling.DECIMAL_POINT)) {
      // Points alone, as in 192.168.100.200, are thousands only where commas are decimal.
      return guess.hasComma() || continental ? Spelling.DECIMAL_COMMA : Spelling.TEXT;
    }
    if (!guess.allows(Spelling.DECIMAL_COMMA)
        || guess.example() == null
        || separators.equals(Set.of(","))) {
      return Spelling.DECIMAL_POINT;
    }
    if (points != commas) {
      return points ? Spelling.DECIMAL_POINT : Spelling.DECIMAL_COMMA;
    }
    if (!continental && !commas && !guess.hasComma()) {
      return Spelling.DECIMAL_POINT;
    }
    throw ambiguous(name, guess, "thousands or a fraction", "decimalSeparator to '.' or ','");
  }

  private Spelling chooseOrder(String name, ColumnGuess guess, Spelling monthFirst, String option) {
    if (!guess.allows(monthFirst)) {
      return guess.best();
    }
    boolean days = anyOnly(Spelling.DAY_FIRST_TIMESTAMP, Spelling.MONTH_FIRST_TIMESTAMP);
    boolean months = anyOnly(Spelling.MONTH_FIRST_TIMESTAMP, Spelling.DAY_FIRST_TIMESTAMP);
    if (days != months) {
      return days ? guess.best() : monthFirst;
    }
    String time = option.equals("dateFormat") ? "" : " H:mm";
    throw ambiguous(
        name,
        guess,
        "the day or the month first",
        option + " to a pattern such as 'd/M/yyyy" + time + "' or 'M/d/yyyy" + time + "'");
  }

  /** Whether some column of the table has the one spelling and cannot have the other. */
  private boolean anyOnly(Spelling spelling, Spelling rival) {
    return guesses.values().stream()
        .anyMatch(guess -> guess.hasValues() && guess.allows(spelling) && !guess.allows(rival));
  }

  private AnalysisException ambiguous(
      String name, ColumnGuess guess, String readings, String setting) {
    return new AnalysisException(
        "AMBIGUOUS_FILE_FORMAT",
        "In "
            + source.files().get(0).path()
            + ", values of `"
            + name
            + "` such as '"
            + guess.example()
            + "' may have "
            + readings
            + ", and no row settles it. Set the option "
            + setting
            + ".");
  }
}
