package io.enginesql.function.internal.string;

import io.enginesql.function.internal.predicate.Regex;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits strings at the matches of one regular expression. */
public final class Splitter {
  private final Pattern pattern;
  private final KernelContext task;
  private final int separator;

  public Splitter(String pattern, KernelContext task) {
    this.pattern = Regex.compile(pattern);
    this.task = task;
    this.separator = plainSeparator(pattern);
  }

  /** The one ASCII character that the pattern stands for, or -1. */
  private static int plainSeparator(String pattern) {
    char last = pattern.isEmpty() ? '.' : pattern.charAt(pattern.length() - 1);
    boolean plain =
        pattern.length() == 1
            ? ".$|()[{^?*+\\".indexOf(last) < 0
            : pattern.length() == 2
                && pattern.charAt(0) == '\\'
                && !Character.isLetterOrDigit(last);
    return plain && last < 0x80 ? last : -1;
  }

  /** Appends an array of the parts. A positive limit is the most there may be. */
  void split(Bytes text, int limit, ArrayBuilder out) {
    if (separator < 0) {
      Values.append(out, split(text.toString(), limit));
      return;
    }
    int from = 0;
    int parts = 1;
    for (int i = 0; i < text.length() && parts != limit; i++) {
      if (text.byteAt(i) == separator) {
        out.elements().appendBytes(text.slice(from, i - from));
        from = i + 1;
        parts++;
      }
    }
    out.elements().appendBytes(text.slice(from, text.length() - from));
    out.endArray();
  }

  /** The parts, of which there is at least one. A positive limit is the most there may be. */
  public List<String> split(String text, int limit) {
    List<String> parts = new ArrayList<>();
    int from = 0;
    if (pattern.pattern().isEmpty()) {
      while (parts.size() + 1 != limit
          && from < text.length()
          && text.offsetByCodePoints(from, 1) < text.length()) {
        parts.add(Character.toString(text.codePointAt(from)));
        from = text.offsetByCodePoints(from, 1);
      }
    } else {
      Matcher matcher = Regex.matcher(pattern, text, task);
      while (parts.size() + 1 != limit && Regex.find(matcher)) {
        if (matcher.end() > 0) {
          parts.add(text.substring(from, matcher.start()));
          from = matcher.end();
        }
      }
    }
    parts.add(text.substring(from));
    return parts;
  }
}
