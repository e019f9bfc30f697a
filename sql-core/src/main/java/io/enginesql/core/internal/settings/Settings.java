package io.enginesql.core.internal.settings;

import io.enginesql.core.settings.Setting;
import io.enginesql.rdd.EngineConf;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Every setting that SQL honours. The manual's list comes from these declarations. */
public final class Settings {
  private static final Map<String, Setting<?>> ALL = new TreeMap<>();

  public static final Setting<Boolean> ANSI =
      declare(
          Setting.flag(
              "spark.sql.ansi.enabled",
              true,
              "Fail on overflow and invalid input instead of returning null."));

  public static final Setting<ZoneId> TIME_ZONE =
      declare(
          new Setting<>(
              "spark.sql.session.timeZone",
              ZoneId.systemDefault().getId(),
              Settings::parseZone,
              "The time zone in which timestamps are read and shown."));

  public static final Setting<String> TIMESTAMP_TYPE =
      declare(
          Setting.choice(
              "spark.sql.timestampType",
              List.of("TIMESTAMP_LTZ", "TIMESTAMP_NTZ"),
              "The type that TIMESTAMP means."));

  public static final Setting<String> STORE_ASSIGNMENT =
      declare(
          Setting.choice(
              "spark.sql.storeAssignmentPolicy",
              List.of("ANSI", "LEGACY", "STRICT"),
              "Which casts an INSERT makes by itself."));
  public static final Setting<Boolean> DECIMAL_PRECISION_LOSS =
      declare(
          Setting.flag(
              "spark.sql.decimalOperations.allowPrecisionLoss",
              true,
              "Round a decimal result that needs more than 38 digits, to make room before the"
                  + " point."));
  public static final Setting<Boolean> CASE_SENSITIVE =
      declare(Setting.flag("spark.sql.caseSensitive", false, "Tell names apart by their case."));
  public static final Setting<Boolean> ESCAPED_STRING_LITERALS =
      declare(
          Setting.flag(
              "spark.sql.parser.escapedStringLiterals",
              false,
              "Keep the backslashes in string literals."));
  public static final Setting<Boolean> DOUBLE_QUOTED_IDENTIFIERS =
      declare(
          Setting.flag(
              "spark.sql.ansi.doubleQuotedIdentifiers",
              false,
              "In ANSI mode, read double quotes as around a name, not a string."));
  public static final Setting<Boolean> GROUP_BY_ORDINAL =
      declare(
          Setting.flag(
              "spark.sql.groupByOrdinal",
              true,
              "A number in GROUP BY is a position in the select list."));
  public static final Setting<Boolean> ORDER_BY_ORDINAL =
      declare(
          Setting.flag(
              "spark.sql.orderByOrdinal",
              true,
              "A number in ORDER BY is a position in the select list."));
  public static final Setting<Boolean> GROUP_BY_ALIASES =
      declare(
          Setting.flag(
              "spark.sql.groupByAliases",
              true,
              "GROUP BY may use the aliases of the select list."));

  public static final Setting<String> DEFAULT_SOURCE =
      declare(
          Setting.text(
              "spark.sql.sources.default", "parquet", "The format of a table that names none."));
  public static final Setting<Boolean> JAVA_CHARSETS =
      declare(
          Setting.flag(
              "spark.sql.legacy.javaCharsets",
              false,
              "Whether encode and decode take any character set that Java has."));
  public static final Setting<Boolean> REPLACE_BAD_CHARACTERS =
      declare(
          Setting.flag(
              "spark.sql.legacy.codingErrorAction",
              false,
              "Whether encode and decode replace what they cannot convert, and do not fail."));
  public static final Setting<String> MAP_KEY_POLICY =
      declare(
          Setting.choice(
              "spark.sql.mapKeyDedupPolicy",
              List.of("EXCEPTION", "LAST_WIN"),
              "Whether a key that comes twice in a new map is an error, or keeps its later"
                  + " value."));

  public static final Setting<String> PARTITION_OVERWRITE =
      declare(
          Setting.choice(
              "spark.sql.sources.partitionOverwriteMode",
              List.of("STATIC", "DYNAMIC"),
              "Whether an overwrite replaces only the partitions that get rows."));
  public static final Setting<Boolean> INFER_PARTITION_TYPES =
      declare(
          Setting.flag(
              "spark.sql.sources.partitionColumnTypeInference.enabled",
              true,
              "Infer the types of partition columns, which are otherwise strings."));
  public static final Setting<Boolean> IGNORE_CORRUPT_FILES =
      declare(
          Setting.flag(
              "spark.sql.files.ignoreCorruptFiles",
              false,
              "Pass over the rest of a damaged file, with a warning."));
  public static final Setting<Boolean> IGNORE_MISSING_FILES =
      declare(
          Setting.flag(
              "spark.sql.files.ignoreMissingFiles",
              false,
              "Pass over a file that is removed while a query runs."));
  public static final Setting<Long> MAX_RECORDS_PER_FILE =
      declare(
          Setting.number(
              "spark.sql.files.maxRecordsPerFile",
              0,
              Long.MIN_VALUE,
              "The most rows in a written file, or zero for no limit."));
  public static final Setting<String> CORRUPT_RECORD_COLUMN =
      declare(
          Setting.text(
              "spark.sql.columnNameOfCorruptRecord",
              "_corrupt_record",
              "The column that gets the text of a malformed CSV or JSON record."));
  public static final Setting<Boolean> JSON_IGNORE_NULLS =
      declare(
          Setting.flag(
              "spark.sql.jsonGenerator.ignoreNullFields",
              true,
              "Leave null fields out of written JSON objects."));
  public static final Setting<String> PARQUET_CODEC =
      declare(
          Setting.text(
              "spark.sql.parquet.compression.codec",
              "snappy",
              "The compression of written Parquet files."));
  public static final Setting<Boolean> PARQUET_LEGACY_FORMAT =
      declare(
          Setting.flag(
              "spark.sql.parquet.writeLegacyFormat",
              false,
              "Write Parquet as older Hive and Impala expect it."));
  public static final Setting<String> PARQUET_TIMESTAMP_TYPE =
      declare(
          Setting.choice(
              "spark.sql.parquet.outputTimestampType",
              List.of("TIMESTAMP_MICROS", "TIMESTAMP_MILLIS", "INT96"),
              "How timestamps are written to Parquet."));
  public static final Setting<Boolean> PARQUET_MERGE_SCHEMA =
      declare(
          Setting.flag(
              "spark.sql.parquet.mergeSchema",
              false,
              "Take the columns of all Parquet files, not of the first alone."));
  public static final Setting<Boolean> PARQUET_BINARY_AS_STRING =
      declare(
          Setting.flag(
              "spark.sql.parquet.binaryAsString",
              false,
              "Read plain Parquet byte arrays as strings."));
  public static final Setting<String> PARQUET_REBASE =
      declare(
          Setting.choice(
              "spark.sql.parquet.datetimeRebaseModeInRead",
              List.of("CORRECTED", "LEGACY", "EXCEPTION"),
              "The calendar of old dates in Parquet files that do not name theirs."));
  public static final Setting<String> PARQUET_INT96_REBASE =
      declare(
          Setting.choice(
              "spark.sql.parquet.int96RebaseModeInRead",
              List.of("CORRECTED", "LEGACY", "EXCEPTION"),
              "The calendar of old INT96 timestamps in files that do not name theirs."));
  public static final Setting<String> ORC_CODEC =
      declare(
          Setting.text(
              "spark.sql.orc.compression.codec", "zstd", "The compression of written ORC files."));
  public static final Setting<Boolean> ORC_MERGE_SCHEMA =
      declare(
          Setting.flag(
              "spark.sql.orc.mergeSchema",
              false,
              "Take the columns of all ORC files, not of the first alone."));
  public static final Setting<Long> RECURSION_LEVEL_LIMIT =
      declare(
          Setting.number(
              "spark.sql.cteRecursionLevelLimit",
              100,
              -1,
              "The number of rounds after which a recursive query fails, or -1 for no limit."));
  public static final Setting<Long> RECURSION_ROW_LIMIT =
      declare(
          Setting.number(
              "spark.sql.cteRecursionRowLimit",
              1_000_000,
              -1,
              "The number of rows after which a recursive query fails, or -1 for no limit."));
  public static final Setting<Long> PIVOT_LIMIT =
      declare(
          Setting.number(
              "spark.sql.pivotMaxValues",
              10_000,
              0,
              "The most columns that `pivot` finds by itself."));
  public static final Setting<Long> TRANSPOSE_LIMIT =
      declare(
          Setting.number(
              "spark.sql.transposeMaxValues", 500, 0, "The most rows that `transpose` takes."));
  public static final Setting<Long> RESULT_LIMIT =
      declare(
          new Setting<>(
              "spark.driver.maxResultSize",
              "0",
              Settings::parseSize,
              "The largest result that a Dataset collects, such as `1g`, or 0 for no limit."));
  public static final Setting<Long> BATCH_ROWS =
      declare(
          Setting.number(
              "engine.sql.batchRows",
              4096,
              1,
              "The number of rows that operators handle at once."));

  public static final Setting<Boolean> OPTIMIZE =
      declare(
          Setting.flag(
              "engine.sql.optimize", true, "Optimize plans. Answers are the same either way."));

  public static final Setting<Boolean> JAVA_TIME =
      declare(
          Setting.flag(
              "spark.sql.datetime.java8API.enabled",
              false,
              "Give dates and timestamps as java.time objects rather than java.sql ones."));

  public static final Setting<String> WAREHOUSE =
      declare(
          Setting.text(
              "spark.sql.warehouse.dir",
              "spark-warehouse",
              "The folder of the catalog and of managed tables. Fixed when the session starts."));

  public static final Setting<String> CURRENT_DATABASE =
      declare(
          Setting.text(
              "engine.sql.currentDatabase",
              "default",
              "The database that unqualified names belong to. USE sets it."));

  public static final Setting<String> JARS =
      declare(
          Setting.text(
              "spark.jars",
              "",
              "Jars with functions or their libraries, separated by commas. Fixed when the session"
                  + " starts."));
  public static final Setting<String> QUERY_LISTENERS =
      declare(
          Setting.text(
              "spark.sql.queryExecutionListeners",
              "",
              "Classes of QueryExecutionListener to register, divided by commas. Fixed when the"
                  + " session starts."));

  public static final Setting<String> PLUGINS =
      declare(
          Setting.text(
              "engine.sql.plugins.dir",
              "",
              "A folder in which each jar, and each folder of jars, is a plugin. Fixed when the"
                  + " session starts."));

  private Settings() {}

  public static Collection<Setting<?>> all() {
    return Collections.unmodifiableCollection(ALL.values());
  }

  public static Optional<Setting<?>> named(String name) {
    return Optional.ofNullable(ALL.get(name));
  }

  /** Reads a region, an abbreviation or an offset, whose hour and minute may have one digit. */
  public static ZoneId parseZone(String text) {
    String padded = text;
    if (text.indexOf(':') >= 0) {
      padded =
          text.replaceFirst("([+-])(\\d):", "$10$2:").replaceFirst("([+-]\\d\\d):(\\d)$", "$1:0$2");
    }
    return ZoneId.of(padded, ZoneId.SHORT_IDS);
  }

  private static long parseSize(String text) {
    return new EngineConf(false).set("size", text).getSizeAsBytes("size");
  }

  private static <T> Setting<T> declare(Setting<T> setting) {
    ALL.put(setting.name(), setting);
    return setting;
  }
}
