package io.enginesql.rdd.internal.backend;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** A context's log: SLF4J, behind the threshold that {@code setLogLevel} sets. */
public final class Log {
  private static final List<String> THRESHOLDS =
      List.of("OFF", "FATAL", "ERROR", "WARN", "INFO", "DEBUG", "TRACE", "ALL");

  private volatile int threshold = THRESHOLDS.indexOf("WARN");

  public void setLevel(String name) {
    int index = THRESHOLDS.indexOf(name.toUpperCase(Locale.ROOT));
    if (index < 0) {
      throw new IllegalArgumentException(
          "Unknown log level '" + name + "'. Use one of " + THRESHOLDS + ".");
    }
    threshold = index;
  }

  public void warn(String format, @Nullable Object... arguments) {
    if (threshold >= THRESHOLDS.indexOf("WARN")) {
      write(Level.WARN, format, arguments);
    }
  }

  public void info(String format, @Nullable Object... arguments) {
    if (threshold >= THRESHOLDS.indexOf("INFO")) {
      write(Level.INFO, format, arguments);
    }
  }

  /** SLF4J starts only when there is something to say. */
  private static void write(Level level, String format, @Nullable Object[] arguments) {
    LoggerFactory.getLogger("io.enginesql").atLevel(level).log(format, arguments);
  }
}
