package io.enginesql.function.format;

import io.enginesql.connector.Options;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.datetime.Zone;
import java.time.ZoneId;

/** How CSV and JSON spell single values, as the options say. */
public final class ValueFormats {
  private ValueFormats() {}

  /** The option {@code timeZone}, or else the session's zone. */
  public static ZoneId zone(Options options, SqlSettings settings) {
    String name = options.get("timeZone");
    return name == null ? settings.zone() : Zone.named(name).id();
  }
}
