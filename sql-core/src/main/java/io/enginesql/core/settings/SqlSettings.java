package io.enginesql.core.settings;

import io.enginesql.core.internal.settings.Settings;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An immutable snapshot of a session's settings. */
public final class SqlSettings implements Serializable {
  public static final SqlSettings DEFAULTS = new SqlSettings(Map.of());

  private static final long serialVersionUID = 1L;

  private final HashMap<String, String> values;
  private final boolean ansi;
  private final boolean caseSensitive;
  private final ZoneId zone;

  public SqlSettings(Map<String, String> values) {
    this.values = new HashMap<>(values);
    this.ansi = get(Settings.ANSI);
    this.caseSensitive = get(Settings.CASE_SENSITIVE);
    this.zone = get(Settings.TIME_ZONE);
  }

  public <T> T get(Setting<T> setting) {
    return setting.parse(values.getOrDefault(setting.name(), setting.defaultValue()));
  }

  /** The values that were set, declared or not. */
  public Map<String, String> values() {
    return Collections.unmodifiableMap(values);
  }

  public SqlSettings with(String name, String value) {
    Map<String, String> changed = new HashMap<>(values);
    changed.put(name, value);
    return new SqlSettings(changed);
  }

  public boolean ansi() {
    return ansi;
  }

  public boolean caseSensitive() {
    return caseSensitive;
  }

  public ZoneId zone() {
    return zone;
  }

  public int batchRows() {
    return Math.toIntExact(get(Settings.BATCH_ROWS));
  }

  /** The type that the word TIMESTAMP stands for. */
  public DataType timestampType() {
    return get(Settings.TIMESTAMP_TYPE).equals("TIMESTAMP_NTZ")
        ? DataTypes.TimestampNTZType
        : DataTypes.TimestampType;
  }

  public boolean sameName(String left, String right) {
    return caseSensitive ? left.equals(right) : left.equalsIgnoreCase(right);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof SqlSettings that && values.equals(that.values));
  }

  @Override
  public int hashCode() {
    return values.size();
  }
}
