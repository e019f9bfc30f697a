package io.enginesql.core.settings;

import io.enginesql.core.AnalysisException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * The declaration of one setting.
 *
 * @param parser turns text into a value, and throws an unchecked exception if it cannot
 */
public record Setting<T>(
    String name, String defaultValue, Function<String, T> parser, String help) {
  public static Setting<Boolean> flag(String name, boolean defaultValue, String help) {
    return new Setting<>(name, Boolean.toString(defaultValue), Setting::parseFlag, help);
  }

  public static Setting<Long> number(String name, long defaultValue, long minimum, String help) {
    return new Setting<>(
        name, Long.toString(defaultValue), text -> parseNumber(text, minimum), help);
  }

  /** A setting that is one of some upper-case words, of which the first is the default. */
  public static Setting<String> choice(String name, List<String> choices, String help) {
    return new Setting<>(name, choices.get(0), text -> parseChoice(text, choices), help);
  }

  public static Setting<String> text(String name, String defaultValue, String help) {
    return new Setting<>(name, defaultValue, text -> text, help);
  }

  public T parse(String text) {
    try {
      return parser.apply(text.trim());
    } catch (RuntimeException e) {
      throw new AnalysisException(
          "INVALID_CONF_VALUE.TYPE_MISMATCH",
          "'" + text + "' is not a value for " + name + ": " + e.getMessage(),
          e);
    }
  }

  private static boolean parseFlag(String text) {
    return parseChoice(text, List.of("TRUE", "FALSE")).equals("TRUE");
  }

  private static long parseNumber(String text, long minimum) {
    long value = Long.parseLong(text);
    if (value < minimum) {
      throw new IllegalArgumentException("the least allowed is " + minimum + ".");
    }
    return value;
  }

  private static String parseChoice(String text, List<String> choices) {
    String word = text.toUpperCase(Locale.ROOT);
    if (!choices.contains(word)) {
      throw new IllegalArgumentException("choose from " + String.join(", ", choices) + ".");
    }
    return word;
  }
}
