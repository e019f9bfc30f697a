package io.enginesql.function.internal.datetime;

import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.calendar.Zone;
import io.enginesql.function.internal.cast.Literals;
import io.enginesql.function.internal.number.Overflow;
import io.enginesql.types.DataType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.Kernels;
import java.io.Serializable;

/**
 * Buckets of equal size, laid out from an origin. Those of a day or more follow the calendar.
 *
 * @param size in months or microseconds
 */
record TimeBuckets(long size, boolean inMonths, long origin, Zone zone) implements Serializable {

  static Expression resolve(CallSite call) {
    DataType type = call.type(1);
    if (call.count() > 2
        && call.argument(1) instanceof Literal time
        && time.nullable()
        && call.type(2).kind().isTimestamp()) {
      type = call.type(2);
    }
    Zone zone = Zone.of(type, call.settings().zone());
    Object origin = zone.startOfDay(0);
    if (call.count() > 2) {
      origin =
          call.coerced(ArgumentType.ANY, ArgumentType.ANY, ArgumentType.of(type).exactly())
              .constant(2);
    } else {
      call.showAs("{name}({*}, " + Literals.text(new Literal(origin, type), call.settings()) + ")");
    }
    Long size = (Long) call.constant(0);
    if (size != null && size <= 0) {
      throw call.mismatch("VALUE_OUT_OF_RANGE", "the size of a bucket must be above zero.");
    }
    if (size == null || origin == null) {
      return Literal.nullOf(type);
    }
    TimeBuckets buckets =
        new TimeBuckets(
            size, call.type(0).kind() == TypeKind.YEAR_MONTH_INTERVAL, (Long) origin, zone);
    return Overflow.DATETIME.strict(
        call.with(call.argument(1)), type, task -> Kernels.longToLong(buckets::startOf));
  }

  long startOf(long time) {
    long distance =
        inMonths
            ? Dates.monthNumber(zone.dayOf(time)) - Dates.monthNumber(zone.dayOf(origin))
            : Math.subtractExact(time, origin);
    long bucket = Math.floorDiv(distance, size);
    if (!inMonths && size < Dates.MICROS_PER_DAY) {
      return Math.addExact(origin, Math.multiplyExact(bucket, size));
    }
    // Months and days differ in length, so the estimate may be off.
    while (start(bucket) > time) {
      bucket--;
    }
    while (!inMonths && start(bucket + 1) <= time) {
      bucket++;
    }
    return start(bucket);
  }

  private long start(long bucket) {
    long distance = Math.multiplyExact(bucket, size);
    return inMonths ? zone.addMonths(origin, distance) : zone.addDayTime(origin, distance);
  }
}
