package io.enginesql.core.internal.settings;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Suggestions;
import io.enginesql.core.settings.Setting;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Decides which values a session takes: none that ask for behaviour which the engine lacks. */
public final class SettingRules {
  private static final String LEGACY = "spark.sql.legacy.";

  /** What an unlisted legacy setting is when it asks for nothing. */
  private static final Set<String> INACTIVE = Set.of("false", "corrected", "exception");

  /** Spark's settings that change results, each with the one value that the engine has. */
  private static final Map<String, String> FIXED = fixedValues();

  private SettingRules() {}

  /** Refuses a value that the setting cannot have. One that only tunes Spark may have any. */
  public static void check(String name, String value) {
    Optional<Setting<?>> declared = Settings.named(name);
    if (declared.isPresent()) {
      declared.get().parse(value);
      return;
    }
    String word = value.trim().toLowerCase(Locale.ROOT);
    String only = FIXED.get(name);
    if (only != null
        ? !only.equalsIgnoreCase(word)
        : name.startsWith(LEGACY) && !INACTIVE.contains(word)) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.SETTING",
          name
              + " = "
              + value
              + " would change results in a way that is not supported."
              + (only == null ? " Leave it unset." : " It is always '" + only + "'."));
    }
    if (name.startsWith("engine.sql.")) {
      throw new AnalysisException(
          "SQL_CONF_NOT_FOUND",
          "There is no setting "
              + name
              + "."
              + Suggestions.didYouMean(name, Settings.all().stream().map(Setting::name).toList()));
    }
  }

  /** The settings that can have only one value, with that value. */
  public static Map<String, String> fixed() {
    return FIXED;
  }

  private static Map<String, String> fixedValues() {
    Map<String, String> fixed = new TreeMap<>();
    Stream.of(
            "legacy.sizeOfNull",
            "legacy.setCommandRejectsSparkCoreConfs",
            "legacy.viewSchemaBindingMode",
            "legacy.viewSchemaCompensation",
            "decimalOperations.literalPickMinimumPrecision",
            "lateralColumnAlias.enableImplicitResolution",
            "readSideCharPadding",
            "retainGroupColumns",
            "defaultColumn.enabled",
            "defaultColumn.useNullsForMissingDefaultValues",
            "parquet.int96AsTimestamp",
            "parquet.inferTimestampNTZ.enabled",
            "icu.caseMappings.enabled",
            "crossJoin.enabled")
        .forEach(name -> fixed.put("spark.sql." + name, "true"));
    Stream.of(
            "preserveCharVarcharTypeInfo",
            "charAsVarchar",
            "parser.quotedRegexColumnNames",
            "ansi.enforceReservedKeywords",
            "ansi.relationPrecedence",
            "function.concatBinaryAsString",
            "function.eltOutputAsString",
            "stableDerivedColumnAlias.enabled",
            "parquet.int96TimestampConversion",
            "parquet.fieldId.read.enabled")
        .forEach(name -> fixed.put("spark.sql." + name, "false"));
    fixed.put("spark.sql.parquet.datetimeRebaseModeInWrite", "CORRECTED");
    fixed.put("spark.sql.parquet.int96RebaseModeInWrite", "CORRECTED");
    fixed.put("spark.sql.defaultCatalog", "spark_catalog");
    fixed.put("spark.sql.extensions", "");
    fixed.keySet().removeIf(name -> Settings.named(name).isPresent());
    return Collections.unmodifiableMap(fixed);
  }
}
