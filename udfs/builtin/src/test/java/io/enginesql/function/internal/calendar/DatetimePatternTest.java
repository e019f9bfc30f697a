package io.enginesql.function.internal.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.core.error.SqlException;
import java.time.ZoneId;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

/** Holds the short cut for patterns of digits to the general formatter, which brackets select. */
class DatetimePatternTest {
  private static final List<String> PATTERNS =
      List.of("yyyy-MM-dd'T'HH:mm:ss", "yyyyMMdd", "dd/MM/yyyy HH", "MM.dd", "ss mm");
  private static final Zone ZONE = new Zone(ZoneId.of("Europe/Lisbon"));

  @Property(seed = "1", tries = 5000)
  void bothWaysAgree(
      @ForAll @LongRange(min = -70_000_000_000L, max = 300_000_000_000L) long seconds,
      @ForAll @IntRange(max = 4) int patternIndex,
      @ForAll @IntRange(max = 40) int changedPlace,
      @ForAll @Chars({'0', '2', '6', '9', '-', ' '}) char replacement) {
    String pattern = PATTERNS.get(patternIndex);
    long instant = seconds * Dates.MICROS_PER_SECOND;
    String text = DatetimePattern.forFormatting(pattern).formatTimestamp(instant, ZONE);
    StringBuilder changed = new StringBuilder(text);
    if (changedPlace < text.length()) {
      changed.setCharAt(changedPlace, replacement);
    }

    assertThat(text)
        .isEqualTo(DatetimePattern.forFormatting(pattern + "[]").formatTimestamp(instant, ZONE));
    assertThat(outcome(pattern, changed.toString()))
        .isEqualTo(outcome(pattern + "[]", changed.toString()));
  }

  private static String outcome(String pattern, String text) {
    try {
      return Long.toString(DatetimePattern.forParsing(pattern).parseTimestamp(text, ZONE));
    } catch (SqlException e) {
      return e.getCondition();
    }
  }
}
