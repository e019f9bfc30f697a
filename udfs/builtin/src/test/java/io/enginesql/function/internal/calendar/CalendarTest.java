package io.enginesql.function.internal.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.IsoFields;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

/** Holds the calendar arithmetic on longs to java.time. */
class CalendarTest {
  private static final List<String> ZONES =
      List.of("UTC", "America/Los_Angeles", "Australia/Lord_Howe", "Pacific/Apia");

  @Test
  void everyDayOfEightCenturies() {
    for (int days = -150_000; days < 150_000; days++) {
      fieldsOfAnyDay(days);
    }
  }

  @Property(seed = "1")
  void fieldsOfAnyDay(@ForAll int days) {
    LocalDate date = LocalDate.ofEpochDay(days);
    long[] expected = {
      date.getYear(),
      date.getMonthValue(),
      date.getDayOfMonth(),
      date.getDayOfYear(),
      date.getDayOfWeek().getValue() - 1,
      date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR),
      date.get(IsoFields.WEEK_BASED_YEAR),
      days
    };

    assertThat(
            new long[] {
              Dates.year(days),
              Dates.month(days),
              Dates.dayOfMonth(days),
              Dates.dayOfYear(days),
              Dates.weekday(days),
              Dates.weekOfYear(days),
              Dates.weekYear(days),
              Dates.of(date.getYear(), date.getMonthValue(), date.getDayOfMonth())
            })
        .isEqualTo(expected);
  }

  @Property(seed = "2")
  void datesReadBack(@ForAll int days) {
    BytesBuilder out = new BytesBuilder(1);
    DatetimeText.writeDate(days, out);
    out.endValue();
    Bytes text = out.build().getBytes(0);

    assertThat(text).hasToString(LocalDate.ofEpochDay(days).toString());
    assertThat(DatetimeText.parseDate(text.data(), text.start(), text.end())).isEqualTo(days);
  }

  @Property(seed = "3", tries = 20_000)
  void movesFollowTheZone(
      @ForAll @LongRange(min = -2_000_000, max = 1_000_000) long halfHours,
      @ForAll @IntRange(min = -400, max = 400) int count,
      @ForAll @IntRange(max = 3) int zoneIndex) {
    Zone zone = new Zone(ZoneId.of(ZONES.get(zoneIndex)));
    long instant = halfHours * 30 * Dates.MICROS_PER_MINUTE;
    java.time.ZonedDateTime time = Dates.toInstant(instant).atZone(zone.id());

    assertThat(zone.dayOf(instant)).isEqualTo(time.toLocalDate().toEpochDay());
    assertThat(Dates.toInstant(zone.addDays(instant, count)))
        .isEqualTo(time.plusDays(count).toInstant());
    assertThat(Dates.toInstant(zone.addMonths(instant, count)))
        .isEqualTo(time.plusMonths(count).toInstant());
  }
}
