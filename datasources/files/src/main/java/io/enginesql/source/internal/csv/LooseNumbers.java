package io.enginesql.source.internal.csv;

import io.enginesql.function.internal.cast.TextReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people write them, and refuses codes that only look like numbers. */
final class LooseNumbers {
  /** A double keeps this many digits of an integer. */
  static final int EXACT_DIGITS = 15;

  private static final Pattern WORD = Pattern.compile("NaN|[+-]?(?:Infinity|[Ii]nf)|nan");

  private LooseNumbers() {}

  /** Integers without a plus or a leading zero, which mark telephone numbers and codes. */
  static TextReader integers(TextReader plain) {
    return (data, start, end, out) -> {
      int first = start < end && data[start] == '-' ? start + 1 : start;
      return first < end
          && digitsEnd(data, first, end) == end
          && !isPadded(data, first, end)
          && plain.read(data, start, end, out);
    };
  }

  /** Numbers with the given decimal mark, and perhaps with their thousands set apart. */
  static TextReader fractions(char mark, TextReader plain) {
    String groups = "[" + (mark == '.' ? ',' : '.') + "'\u2019\u00a0\u202f]";
    Pattern grouping = Pattern.compile(groups + "| ");
    Pattern number =
        Pattern.compile(
            "([-+\u2212(]?)(0|[1-9]\\d*|[1-9]\\d{0,2}(?:(?:"
                + groups
                + "| )\\d{3}){1,12})?"
                + "(?:["
                + mark
                + "](\\d+))?([eE][+-]?\\d{1,3})?([-)]?)");
    return (data, start, end, out) -> {
      if (isPlain(data, start, end, mark)) {
        return plain.read(data, start, end, out);
      }
      String text = new String(data, start, end - start, StandardCharsets.UTF_8);
      Matcher parts = number.matcher(text);
      String normal =
          parts.matches()
              ? normalize(parts, grouping)
              : WORD.matcher(text).matches() ? text.replaceFirst("[Ii]nf$", "Infinity") : null;
      return normal != null
          && plain.read(normal.getBytes(StandardCharsets.US_ASCII), 0, normal.length(), out);
    };
  }

  private static @Nullable String normalize(Matcher parts, Pattern grouping) {
    String before = parts.group(1);
    String whole = Objects.requireNonNullElse(parts.group(2), "");
    String fraction = parts.group(3);
    String exponent = Objects.requireNonNullElse(parts.group(4), "");
    String after = parts.group(5);
    String digits = grouping.matcher(whole).replaceAll("");
    boolean signsFit =
        after.isEmpty() ? !before.equals("(") : before.equals(after.equals(")") ? "(" : "");
    // Without a fraction, +49, (1), 12E3 and 555 123 are more often codes than amounts.
    boolean codeLike =
        digits.isEmpty()
            || digits.length() > EXACT_DIGITS
            || before.equals("+")
            || !after.isEmpty()
            || whole.contains(" ")
            || exponent.matches("[eE]\\d+");
    if (!signsFit || (fraction == null && codeLike)) {
      return null;
    }
    boolean negative = !after.isEmpty() || !(before.isEmpty() || before.equals("+"));
    return (negative ? "-0" : "0") + digits + (fraction == null ? "" : "." + fraction) + exponent;
  }

  private static boolean isPlain(byte[] data, int start, int end, char mark) {
    int first = start < end && data[start] == '-' ? start + 1 : start;
    int point = digitsEnd(data, first, end);
    if (point == first || isPadded(data, first, point)) {
      return false;
    }
    return point == end
        ? end - first <= EXACT_DIGITS
        : mark == '.'
            && data[point] == '.'
            && point + 1 < end
            && digitsEnd(data, point + 1, end) == end;
  }

  private static boolean isPadded(byte[] data, int start, int end) {
    return data[start] == '0' && end - start > 1;
  }

  private static int digitsEnd(byte[] data, int start, int end) {
    int at = start;
    while (at < end && data[at] >= '0' && data[at] <= '9') {
      at++;
    }
    return at;
  }
}
