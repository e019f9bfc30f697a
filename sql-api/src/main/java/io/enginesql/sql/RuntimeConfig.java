package io.enginesql.sql;

import io.enginesql.core.compat.Option;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.sql.internal.SessionState;
import java.util.Collections;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The settings of one session. A change counts for the queries that are made or run after it. */
public final class RuntimeConfig {
  private final SessionState session;

  RuntimeConfig(SessionState session) {
    this.session = session;
  }

  /** Changes a setting for the calls and queries that follow. */
  public void set(String key, String value) {
    session.change(key, value);
  }

  /** Changes a setting for the calls and queries that follow. */
  public void set(String key, boolean value) {
    set(key, Boolean.toString(value));
  }

  /** Changes a setting for the calls and queries that follow. */
  public void set(String key, long value) {
    set(key, Long.toString(value));
  }

  /** The value that was set, or else the setting's own default. */
  public String get(String key) {
    return session
        .setting(key)
        .orElseThrow(
            () ->
                new NoSuchElementException(
                    "[SQL_CONF_NOT_FOUND] The setting " + key + " has no value."));
  }

  /** The value that was set, or else the given one. */
  @Nullable
  public String get(String key, @Nullable String fallback) {
    return getAll().getOrDefault(key, fallback);
  }

  /** Like {@link #get(String)}, but empty where that fails. */
  public Option<String> getOption(String key) {
    return new Option<>(session.setting(key).orElse(null));
  }

  /** The values that were set. */
  public Map<String, String> getAll() {
    return Collections.unmodifiableMap(session.settings().values());
  }

  /** Whether a value was set. */
  public boolean contains(String key) {
    return getAll().containsKey(key);
  }

  /** Goes back to the value that the session started with. */
  public void unset(String key) {
    session.reset(key);
  }

  /** Whether this is a setting of SQL that a running session can change. */
  public boolean isModifiable(String key) {
    return SessionState.isModifiable(key)
        && (key.startsWith("spark.sql.") || Settings.named(key).isPresent());
  }
}
