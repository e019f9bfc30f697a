package io.enginesql.function.internal.predicate;

import io.enginesql.core.error.SqlException;
import io.enginesql.udf.spi.KernelContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Java's regular expressions, with errors in SQL's terms and matches that can be cancelled. */
public final class Regex {
  private static final int READS_BETWEEN_CHECKS = 1 << 12;

  private Regex() {}

  public static Pattern compile(String pattern) {
    try {
      return Pattern.compile(pattern);
    } catch (PatternSyntaxException e) {
      throw new SqlException(
          "INVALID_PARAMETER_VALUE.PATTERN",
          "'" + pattern + "' is not a regular expression: " + e.getDescription() + ".",
          e);
    }
  }

  /** A matcher that stops when the query is cancelled, however long it backtracks. */
  public static Matcher matcher(Pattern pattern, String text, KernelContext task) {
    return pattern.matcher(new WatchedText(text, task));
  }

  /** Like {@link Matcher#find()}. */
  public static boolean find(Matcher matcher) {
    try {
      return matcher.find();
    } catch (StackOverflowError e) {
      throw new SqlException(
          "INVALID_PARAMETER_VALUE.PATTERN",
          "'" + matcher.pattern() + "' repeats a group too often for a text of this length.",
          e);
    }
  }

  private static final class WatchedText implements CharSequence {
    private final String text;
    private final KernelContext task;
    private int reads;

    WatchedText(String text, KernelContext task) {
      this.text = text;
      this.task = task;
    }

    @Override
    public char charAt(int index) {
      if (++reads % READS_BETWEEN_CHECKS == 0) {
        task.checkCancelled();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
