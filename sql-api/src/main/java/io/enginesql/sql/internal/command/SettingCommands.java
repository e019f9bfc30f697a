package io.enginesql.sql.internal.command;

import io.enginesql.core.ParseException;
import io.enginesql.core.internal.settings.Secrets;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.Setting;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.Expression;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** SET and RESET. */
record SettingCommands(SessionState session) {
  private static final long MICROS_PER_SECOND = 1_000_000;

  Result set(String name, String value) {
    session.change(name, value);
    return Result.settings(Map.of(name, value));
  }

  Result show(String name) {
    return Result.settings(Map.of(name, session.setting(name).orElse("<undefined>")));
  }

  Result showAll(boolean verbose) {
    if (!verbose) {
      return Result.settings(session.settings().values());
    }
    Result result = Result.ofStrings("key", "value", "meaning", "Since version");
    for (Setting<?> setting : Settings.all()) {
      String value = session.setting(setting.name()).orElseThrow();
      result.add(setting.name(), Secrets.shown(setting.name(), value), setting.help(), "");
    }
    return result;
  }

  Result setTimeZone(@Nullable ExpressionNode zone) {
    return set(
        Settings.TIME_ZONE.name(), zone == null ? ZoneId.systemDefault().getId() : zoneId(zone));
  }

  private String zoneId(ExpressionNode zone) {
    Expression.Literal given = session.binder().constant(zone);
    Object value = given.value();
    if (value != null && given.type().kind() == TypeKind.STRING) {
      return value.toString();
    }
    if (given.type().kind() == TypeKind.DAY_TIME_INTERVAL
        && value instanceof Long micros
        && micros % MICROS_PER_SECOND == 0
        && Math.abs(micros / MICROS_PER_SECOND) <= ZoneOffset.MAX.getTotalSeconds()) {
      return ZoneOffset.ofTotalSeconds((int) (micros / MICROS_PER_SECOND)).getId();
    }
    throw new ParseException(
            "INVALID_INTERVAL_FORMAT.TIMEZONE_INTERVAL_OUT_OF_RANGE",
            "A time zone is LOCAL, a name in quotes, or an interval of whole seconds within 18"
                + " hours of zero.")
        .at(zone.position);
  }
}
