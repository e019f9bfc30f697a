package io.enginesql.cli.internal;

import io.enginesql.sql.internal.SessionState;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces each {@code ${name}} in a statement. One that has no value stays as it is. */
final class Variables {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{(?:(\\w+):)?([^}\\s]+)}");

  private Variables() {}

  static String substitute(String text, SessionState session) {
    if (!text.contains("${")
        || session
            .setting("spark.sql.variable.substitute")
            .orElse("true")
            .equalsIgnoreCase("false")) {
      return text;
    }
    return REFERENCE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    value(Objects.toString(found.group(1), ""), found.group(2), session)
                        .orElse(found.group())));
  }

  private static Optional<String> value(String source, String name, SessionState session) {
    return switch (source) {
      case "env" -> Optional.ofNullable(System.getenv(name));
      case "system" -> Optional.ofNullable(System.getProperty(name));
      case "", "hivevar", "hiveconf", "spark", "sparkconf" ->
          session.setting("hivevar:" + name).or(() -> session.setting(name));
      default -> Optional.empty();
    };
  }
}
