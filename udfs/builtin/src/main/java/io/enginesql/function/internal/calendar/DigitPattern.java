package io.enginesql.function.internal.calendar;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The short cut for the commonest datetime patterns, those of only {@code yyyy MM dd HH mm ss} and
 * fixed text. Whatever it cannot do is left to the general formatter, which is several times
 * slower.
 */
final class DigitPattern {
  private static final List<String> FIELDS = List.of("yyyy", "MM", "dd", "HH", "mm", "ss");
  private static final String RESERVED = "[]{}#";
  private static final int ABSENT = -1;

  /** The text with zeros for digits. */
  private final String template;

  /** For each character of the text, the field whose digit it is. */
  private final int[] owners;

  private DigitPattern(String template, int[] owners) {
    this.template = template;
    this.owners = owners;
  }

  /** The short cut for a pattern that is split into runs of one character and quoted texts. */
  static @Nullable DigitPattern of(List<String> runs) {
    StringBuilder template = new StringBuilder();
    int[] owners = new int[String.join("", runs).length()];
    Arrays.fill(owners, ABSENT);
    for (String run : runs) {
      int field = FIELDS.indexOf(run);
      char first = run.charAt(0);
      if (field != ABSENT && Collections.frequency(runs, run) == 1) {
        Arrays.fill(owners, template.length(), template.length() + run.length(), field);
        template.append("0".repeat(run.length()));
      } else if (run.equals("'T'")) {
        template.append('T');
      } else if (first == '\''
          || Character.isLetterOrDigit(first)
          || RESERVED.indexOf(first) >= 0) {
        return null;
      } else {
        template.append(run);
      }
    }
    return new DigitPattern(template.toString(), owners);
  }

  /** The text of a local time, or null if its year does not have four digits. */
  @Nullable String format(long day, long microsOfDay) {
    long year = Dates.year(day);
    if (year < 0 || year > 9999) {
      return null;
    }
    int seconds = (int) (microsOfDay / Dates.MICROS_PER_SECOND);
    int[] fields = {
      (int) year,
      Dates.month(day),
      Dates.dayOfMonth(day),
      seconds / 3600,
      seconds / 60 % 60,
      seconds % 60
    };
    char[] text = template.toCharArray();
    for (int i = text.length - 1; i >= 0; i--) {
      if (owners[i] != ABSENT) {
        text[i] = (char) ('0' + fields[owners[i]] % 10);
        fields[owners[i]] /= 10;
      }
    }
    return new String(text);
  }

  /** The local time that a text stands for, or {@link DatetimeText#INVALID}. */
  long parse(String text) {
    if (text.length() != template.length()) {
      return DatetimeText.INVALID;
    }
    int[] fields = {1970, 1, 1, 0, 0, 0};
    for (int i = 0; i < text.length(); i++) {
      int owner = owners[i];
      int digit = text.charAt(i) - '0';
      if (owner == ABSENT ? text.charAt(i) != template.charAt(i) : digit < 0 || digit > 9) {
        return DatetimeText.INVALID;
      }
      if (owner != ABSENT) {
        fields[owner] = (i > 0 && owners[i - 1] == owner ? fields[owner] * 10 : 0) + digit;
      }
    }
    if (!Dates.isValid(fields[0], fields[1], fields[2])
        || fields[3] > 23
        || fields[4] > 59
        || fields[5] > 59) {
      return DatetimeText.INVALID;
    }
    long seconds = fields[3] * 3600L + fields[4] * 60L + fields[5];
    return Dates.atTime(
        Dates.of(fields[0], fields[1], fields[2]), seconds * Dates.MICROS_PER_SECOND);
  }
}
