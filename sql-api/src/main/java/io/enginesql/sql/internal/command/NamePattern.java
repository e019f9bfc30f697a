package io.enginesql.sql.internal.command;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pattern of SHOW: regular expressions separated by {@code |}, in which {@code *} is any text
 * and case does not count.
 */
public final class NamePattern {
  private NamePattern() {}

  public static Predicate<String> of(@Nullable String pattern) {
    if (pattern == null) {
      return name -> true;
    }
    List<Pattern> choices =
        Stream.of(pattern.trim().split("\\|")).map(NamePattern::compile).toList();
    return name -> choices.stream().anyMatch(choice -> choice.matcher(name).matches());
  }

  private static Pattern compile(String choice) {
    try {
      return Pattern.compile(choice.replace("*", ".*"), Pattern.CASE_INSENSITIVE);
    } catch (PatternSyntaxException notAPattern) {
      return Pattern.compile(choice, Pattern.LITERAL);
    }
  }
}
