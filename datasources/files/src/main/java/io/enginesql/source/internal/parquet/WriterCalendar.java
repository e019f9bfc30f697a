package io.enginesql.source.internal.parquet;

import io.enginesql.connector.Options;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.HybridCalendar;
import io.enginesql.source.internal.file.schema.Conversions;
import io.enginesql.types.DataType;
import io.enginesql.vector.FlatVector;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The calendar that a file's dates and timestamps count in. Spark's files say which; for the others
 * an option does.
 *
 * @param mode for dates and for timestamps of 64 bits: CORRECTED, LEGACY or EXCEPTION
 */
record WriterCalendar(String mode, String int96Mode, ZoneId zone) implements Serializable {
  private static final String CORRECTED = "CORRECTED";
  private static final String LEGACY = "LEGACY";
  private static final List<String> MODES = List.of(CORRECTED, LEGACY, "EXCEPTION");

  /** What holds for files that do not say. */
  static WriterCalendar assumed(Options options, SqlSettings settings) {
    return new WriterCalendar(
        options.choice("datetimeRebaseMode", settings.get(Settings.PARQUET_REBASE), MODES),
        options.choice("int96RebaseMode", settings.get(Settings.PARQUET_INT96_REBASE), MODES),
        settings.zone());
  }

  WriterCalendar of(Map<String, String> properties) {
    String version = properties.get("org.apache.spark.version");
    if (version == null) {
      return this;
    }
    boolean second = version.startsWith("1.") || version.startsWith("2.");
    String writerZone = properties.get("org.apache.spark.timeZone");
    return new WriterCalendar(
        second || properties.containsKey("org.apache.spark.legacyDateTime") ? LEGACY : CORRECTED,
        second
                || version.startsWith("3.0.")
                || properties.containsKey("org.apache.spark.legacyINT96")
            ? LEGACY
            : CORRECTED,
        writerZone == null ? zone : Settings.parseZone(writerZone));
  }

  UnaryOperator<FlatVector> dates() {
    return switch (mode) {
      case CORRECTED -> Conversions.NONE;
      case LEGACY -> Conversions.longs(HybridCalendar::toProlepticDays);
      default -> refusingBefore(HybridCalendar.FIRST_COMMON_DAY, "datetimeRebaseMode");
    };
  }

  UnaryOperator<FlatVector> timestamps(boolean int96) {
    return switch (int96 ? int96Mode : mode) {
      case CORRECTED -> Conversions.NONE;
      case LEGACY -> Conversions.longs(micros -> HybridCalendar.toProlepticMicros(micros, zone));
      default ->
          refusingBefore(
              HybridCalendar.FIRST_COMMON_MICROSECOND,
              int96 ? "int96RebaseMode" : "datetimeRebaseMode");
    };
  }

  /** Converting does not quite keep the order of old values, so their bounds prove nothing. */
  boolean keepsBound(DataType type, Object minimum) {
    return switch (type.kind()) {
      case DATE -> mode.equals(CORRECTED) || (Long) minimum >= HybridCalendar.FIRST_COMMON_DAY;
      case TIMESTAMP, TIMESTAMP_NTZ ->
          mode.equals(CORRECTED) || (Long) minimum >= HybridCalendar.FIRST_COMMON_MICROSECOND;
      default -> true;
    };
  }

  private static UnaryOperator<FlatVector> refusingBefore(long first, String option) {
    return Conversions.longs(
        value -> {
          if (value < first) {
            throw new SqlException(
                "INCONSISTENT_BEHAVIOR_CROSS_VERSION.READ_ANCIENT_DATETIME",
                "An old date or timestamp reads differently in the calendar of Spark 2 and Hive. "
                    + "Set the option "
                    + option
                    + " to LEGACY if they wrote it, or else to CORRECTED.");
          }
          return value;
        });
  }
}
