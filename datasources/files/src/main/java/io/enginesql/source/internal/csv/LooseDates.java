package io.enginesql.source.internal.csv;

import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.function.internal.format.PlainText;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.VectorBuilder;
import java.nio.charset.StandardCharsets;
import java.time.Month;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates and timestamps as people write them, by respelling them for a reader of ISO text. */
record LooseDates(Order order, TypeKind kind, TextReader iso) implements TextReader {
  private static final String REST = "(?:(?:T|,? +)(\\d{1,2}:\\d\\d.*))?";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})([-/.])(\\d{1,2})\\2(\\d{1,2})" + REST);
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4})" + REST);
  private static final Pattern DAY_AND_NAME =
      Pattern.compile("(\\d{1,2})\\.?[- ]([A-Za-z]{3,9})\\.?,?[- ](\\d{4})" + REST);
  private static final Pattern NAME_AND_DAY =
      Pattern.compile("([A-Za-z]{3,9})\\.? (\\d{1,2}),? (\\d{4})" + REST);
  private static final Pattern CLOCK = Pattern.compile("(?i)(0?[1-9]|1[0-2])(:[\\d:.]+) ?([AP])M");

  /** What comes first where the year is last. */
  enum Order {
    UNKNOWN,
    DAY_FIRST,
    MONTH_FIRST
  }

  /** Times with seconds. Without them, 3:25 may as well be a score or a duration. */
  static TextReader times(TextReader iso) {
    return (data, start, end, out) ->
        end - start >= "hh:mm:ss".length()
            && data[start + 2] == ':'
            && data[start + 5] == ':'
            && iso.read(data, start, end, out);
  }

  @Override
  public boolean read(byte[] data, int start, int end, VectorBuilder out) {
    boolean startsIso =
        end - start >= 10 && PlainText.date(data, start, start + 10) != PlainText.NONE;
    if (startsIso
        && (end - start == 10 || kind != TypeKind.DATE)
        && iso.read(data, start, end, out)) {
      return true;
    }
    String text =
        end - start > 64
            ? null
            : respell(new String(data, start, end - start, StandardCharsets.UTF_8));
    Bytes bytes = text == null ? Bytes.EMPTY : Bytes.of(text);
    return text != null && iso.read(bytes.data(), 0, bytes.length(), out);
  }

  private @Nullable String respell(String text) {
    Matcher parts = YEAR_FIRST.matcher(text);
    if (parts.matches()) {
      return join(parts.group(1), parts.group(3), parts.group(4), parts.group(5));
    }
    if (parts.usePattern(YEAR_LAST).matches()) {
      if (order == Order.DAY_FIRST) {
        return join(parts.group(4), parts.group(3), parts.group(1), parts.group(5));
      }
      // No country puts the month first with points.
      return order == Order.UNKNOWN || parts.group(2).equals(".")
          ? null
          : join(parts.group(4), parts.group(1), parts.group(3), parts.group(5));
    }
    if (parts.usePattern(DAY_AND_NAME).matches()) {
      return join(parts.group(3), month(parts.group(2)), parts.group(1), parts.group(4));
    }
    return parts.usePattern(NAME_AND_DAY).matches()
        ? join(parts.group(3), month(parts.group(1)), parts.group(2), parts.group(4))
        : null;
  }

  private @Nullable String join(String year, String month, String day, @Nullable String time) {
    String date = year + "-" + month + "-" + day;
    if (time == null || kind == TypeKind.DATE) {
      return time == null ? date : null;
    }
    Matcher clock = CLOCK.matcher(time);
    if (!clock.matches()) {
      return date + " " + time;
    }
    int hour =
        Integer.parseInt(clock.group(1)) % 12 + (clock.group(3).equalsIgnoreCase("P") ? 12 : 0);
    return date + " " + hour + clock.group(2);
  }

  private static String month(String name) {
    for (Month month : Month.values()) {
      if (month.name().regionMatches(true, 0, name, 0, name.length())) {
        return Integer.toString(month.getValue());
      }
    }
    return "0";
  }
}
